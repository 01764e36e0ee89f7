import { MemberService } from './member.service';
describe('MemberService', () => { it('builds', () => { expect(new MemberService(null)).toBeTruthy(); }); });
