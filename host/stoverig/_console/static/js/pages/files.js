// Reports and the export go out; another logger's file comes in.

import { download, get, upload } from "../api.js";
import { fill, folded, h, said } from "../dom.js";
import { field, form } from "../forms.js";
import { t } from "../words.js";
import { takeHandedFile } from "./handed.js";
import { lackingPart } from "./lacking.js";

const card = (title, explanation, ...content) =>
  h("section.card.stack", h("h2", title), h("p", explanation), content);

const oneOf = (path, label, choices, more) => field(path, label, "choice", { choices, ...more });

export function filesTab(root, id) {
  const logger = h("div.stack");
  const lacking = lackingPart(id);
  const exporting = form({
    label: t("export"),
    name: "export",
    send: () => download(`/tests/${id}/export`, {}),
  });
  root.classList.add("narrow");
  fill(
    root,
    lacking.element,
    card(t("report"), t("report_explained"), reportForm(id, "", true)),
    card(t("export"), t("export_explained"), exporting.element),
    card(t("logger"), t("logger_explained"), logger),
  );
  const update = async (view) => {
    await lacking.update(view);
    if (logger.children.length) return;
    fill(logger, loggerForms(id, (await get("/log/channels")).channels));
    takeHandedFile(logger.querySelector("[type=file]"))?.form.requestSubmit();
  };
  return { update };
}

export function reportForm(id, method, isIssuable) {
  const formats = ["pdf", "html", "xlsx"].map((name) => [name, t(`format_${name}`)]);
  const kinds = [
    ["false", t("preview")],
    ["true", t("issue")],
  ];
  const fields = [
    oneOf("format", t("format"), formats, { required: true, value: "pdf" }),
    ...(isIssuable
      ? [oneOf("issue", t("report_kind"), kinds, { required: true, value: "false" })]
      : []),
  ];
  const send = (values) => download(`/tests/${id}/report`, { ...values, as: method });
  return form({ fields, label: t("download_report"), name: "report", send }).element;
}

/** What a user may state about a file that does not show it. */
export function logOptions() {
  const guessed = (path, values) =>
    oneOf(
      path,
      t(`log_${path}`),
      values.map((value) => [value, t(`log_${value}`)]),
      { blank: t("log_found") },
    );
  return form({
    fields: [
      guessed("date_order", ["dmy", "mdy", "ymd"]),
      guessed("decimal", ["point", "comma"]),
      guessed("time_unit", ["s", "min", "h"]),
      field("time_column", t("log_time_column")),
      field("sheet", t("log_sheet")),
    ],
  });
}

/** The file is read first, so that its columns can be offered by name. */
function loggerForms(id, channels) {
  const second = h("div.stack");
  const options = logOptions();
  const read = async ({ file }) => {
    fill(second);
    const { columns, dated, notes } = await upload("/log/columns", file, options.read());
    const fields = [
      oneOf("column", t("log_column"), columns, {
        required: true,
        value: columns.length === 1 ? columns[0][0] : null,
      }),
      oneOf("channel", t("log_channel"), channels, { required: true }),
      field("first_at", t("log_first_at"), "time", { required: !dated }),
      field("offset_min", t("log_offset"), "text", { unit: "min" }),
    ];
    const attach = async (values, key) => {
      const done = await upload(`/tests/${id}/log`, file, { ...options.read(), ...values, key });
      return [t("log_attached"), ...done.notes.filter((note) => !notes.includes(note))].join("\n");
    };
    fill(
      second,
      notes.map((note) => said("info", note)),
      form({ fields, label: t("log_attach"), name: "attach", send: attach }).element,
    );
  };
  const first = form({
    fields: [field("file", t("log_file"), "file", { required: true })],
    label: t("log_read"),
    name: "read",
    send: read,
  });
  const advanced = folded(t("log_options"), options.fields);
  return [first.element, advanced, second];
}
