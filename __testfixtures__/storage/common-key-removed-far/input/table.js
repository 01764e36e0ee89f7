export const rows = [
  'user', 'user', 'user', 'user', 'user', 'user', 'user', 'user',
  'user', 'user', 'user', 'user', 'user', 'user', 'user', 'user',
  'user', 'user', 'user', 'user', 'user', 'user', 'user', 'user',
  'user', 'user', 'user', 'user', 'user', 'user', 'user', 'user',
  'user', 'user', 'user', 'user', 'user', 'user', 'user', 'user',
  'user', 'user', 'user', 'user', 'user', 'user', 'user', 'user',
  'user', 'user', 'user', 'user', 'user', 'user', 'user', 'user',
  'user', 'user', 'user', 'user', 'user', 'user', 'user', 'user',
];

function step0(name) { localStorage.removeItem(name); }
function step1(name) { return step0(name); }
function step2(name) { return step1(name); }
function step3(name) { return step2(name); }
function step4(name) { return step3(name); }
function step5(name) { return step4(name); }
function step6(name) { return step5(name); }
function step7(name) { return step6(name); }
function step8(name) { return step7(name); }
function step9(name) { return step8(name); }
function step10(name) { return step9(name); }
function step11(name) { return step10(name); }
function step12(name) { return step11(name); }
function step13(name) { return step12(name); }
function step14(name) { return step13(name); }
function step15(name) { return step14(name); }
function step16(name) { return step15(name); }
function step17(name) { return step16(name); }
function step18(name) { return step17(name); }
function step19(name) { return step18(name); }
function step20(name) { return step19(name); }
function step21(name) { return step20(name); }
function step22(name) { return step21(name); }
function step23(name) { return step22(name); }
function step24(name) { return step23(name); }
function step25(name) { return step24(name); }
function step26(name) { return step25(name); }
function step27(name) { return step26(name); }
function step28(name) { return step27(name); }
function step29(name) { return step28(name); }
function step30(name) { return step29(name); }
function step31(name) { return step30(name); }
function step32(name) { return step31(name); }
function step33(name) { return step32(name); }
function step34(name) { return step33(name); }
function step35(name) { return step34(name); }
function step36(name) { return step35(name); }
function step37(name) { return step36(name); }
function step38(name) { return step37(name); }
function step39(name) { return step38(name); }
function step40(name) { return step39(name); }
step40('user');
step40('theme');
