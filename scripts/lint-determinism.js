/** The members of Math that give the same bits in every JavaScript engine. */
const EXACT = new Set(["sqrt", "floor", "ceil", "round", "trunc", "abs", "min", "max", "imul", "PI"]);

/** An oxlint plugin that keeps engine-dependent arithmetic out of the simulation. */
export default {
  meta: { name: "determinism" },
  rules: {
    "same-bits": {
      create: (context) => {
        const ban = (node, what) => context.report({ node, message: `${what} can differ between engines or runs.` });
        return {
          "[operator='**'], [operator='**=']": (node) => ban(node, "**"),
          "Identifier[name='Math']": ({ parent }) => {
            const member = parent.type === "MemberExpression" && !parent.computed ? parent.property.name : undefined;
            if (!EXACT.has(member)) ban(parent, member ? `Math.${member}` : "An indirect use of Math");
          },
        };
      },
    },
  },
};
