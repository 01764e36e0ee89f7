// The least that a stock jscodeshift codemod does: parse every file, and look for the constructor.
module.exports = (file, { j }) => {
  j(file.source).find(j.NewExpression, { callee: { property: { name: 'WebAuth' } } });
  return file.source;
};
module.exports.parser = 'tsx';
