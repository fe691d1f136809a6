// A lint rule: outside src/i18n, the source names no language and words nothing, so a new language changes none of it.
import { officeTexts } from "./office-texts.mjs";

const CODE = `(${officeTexts()
  .map(({ language }) => language)
  .join("|")})`;
const IS_TAG = new RegExp(`^${CODE}(-[A-Z]{2})?$`);
const IS_FOLDER = new RegExp(`/i18n/${CODE}(/|$)`);
// An address is the same in every language.
const IS_WORDED = /^(?!https?:).*\p{L}{3}/su;
const SHOWN_ATTRIBUTES = ["alt", "aria-label", "content", "hint", "label", "placeholder", "title"];

export const textsInLanguageFolders = {
  meta: {
    schema: [],
    messages: {
      named:
        'Only src/i18n knows the language "{{code}}". Put the text or the difference into each language\'s folder.',
      imported: "Take texts from src/i18n/texts, which has them in every language.",
      worded: "Put this text into each language's folder in src/i18n.",
    },
  },
  create(context) {
    const checkName = (node, code) => {
      if (typeof code === "string" && IS_TAG.test(code)) context.report({ node, messageId: "named", data: { code } });
    };
    const checkWords = (node, text) => {
      if (IS_WORDED.test(text.replaceAll("Fieldweek", ""))) context.report({ node, messageId: "worded" });
    };
    return {
      Literal: (node) => checkName(node, node.value),
      "Property[computed=false]": ({ key }) => checkName(key, key.name),
      "MemberExpression[computed=false]": ({ property }) => checkName(property, property.name),
      "ImportDeclaration[importKind='value']"({ source }) {
        if (IS_FOLDER.test(source.value)) context.report({ node: source, messageId: "imported" });
      },
      JSXText: (node) => checkWords(node, node.value),
      "JSXAttribute[value.type='Literal']"({ name, value }) {
        if (SHOWN_ATTRIBUTES.includes(name.name)) checkWords(value, value.value);
      },
    };
  },
};
