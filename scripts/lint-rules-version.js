const COMPARISONS = new Set(["===", "!==", "==", "!=", "<", "<=", ">", ">="]);

/** The last name in `a`, `a.b`, `a?.b`, `a!` or `a()`. */
function nameOf(node) {
  if (!node) return "";
  if (node.type === "Identifier") return node.name;
  return nameOf(node.property ?? node.expression ?? node.callee);
}

const isRules = (node) => /rules(Of)?$/i.test(nameOf(node));

/** Such as `match.rules.version` or `rulesVersion`. */
function isVersion(node) {
  const bare = node.expression ?? node;
  return (nameOf(bare) === "version" && isRules(bare.object)) || /rules_?version$/i.test(nameOf(bare));
}

/** What is stored holds its version as a bare number, as in `record.rules`. */
const isNumber = (node) => typeof node.value === "number";

/** An oxlint plugin that keeps the meaning of a rules version in shared/sim/rules.ts. */
export default {
  meta: { name: "rules-version" },
  rules: {
    "read-a-policy": {
      create: (context) => {
        const ban = (node) =>
          context.report({ node, message: "Only shared/sim/rules.ts compares rules versions. Read a named policy." });
        return {
          BinaryExpression: (node) => {
            if (!COMPARISONS.has(node.operator)) return;
            const sides = [node.left, node.right];
            const isOrdering = /[<>]/.test(node.operator);
            if (sides.some(isVersion) || (sides.some(isRules) && (isOrdering || sides.some(isNumber)))) ban(node);
          },
          SwitchStatement: ({ discriminant }) => {
            if (isVersion(discriminant) || isRules(discriminant)) ban(discriminant);
          },
          // Taken out under a bare name, it could be compared unseen.
          VariableDeclarator: (node) => {
            const takesVersion = node.id.properties?.some(({ key }) => nameOf(key) === "version");
            if (node.init && (isVersion(node.init) || (takesVersion && isRules(node.init)))) ban(node);
          },
        };
      },
    },
  },
};
