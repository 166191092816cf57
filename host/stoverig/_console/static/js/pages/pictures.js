// A test's drawings and photographs: those that it has, and a form for another.

import { get, upload } from "../api.js";
import { voidAll } from "../decisions.js";
import { button, fill, h } from "../dom.js";
import { field, form } from "../forms.js";
import { joined, t } from "../words.js";

export function picturesPart(id) {
  const [list, adding] = [h("div.stack"), h("div")];
  const line = (picture) =>
    h(
      "div.row",
      h("span", `${joined(picture.place)}: ${picture.caption}`),
      button(t("void"), () => voidAll(id, picture), "", { "data-action": "void-picture" }),
    );
  const update = async () => {
    const { pictures, wanted } = await get(`/tests/${id}/pictures`);
    fill(list, pictures.map(line));
    if (!adding.children.length) fill(adding, pictureForm(id, wanted));
  };
  return { element: [list, adding], update };
}

function pictureForm(id, wanted) {
  const fields = [
    field("picture", t("picture_file"), "file", { required: true }),
    field("caption", t("picture_caption"), "text", { required: true }),
    ...(wanted.length ? [field("shows", t("picture_shows"), "choice", { choices: wanted })] : []),
  ];
  const send = async ({ picture, ...words }, key) => {
    await upload(`/tests/${id}/picture`, picture, { ...words, key });
    return t("picture_added");
  };
  return form({ fields, label: t("picture_add"), name: "picture", send }).element;
}
