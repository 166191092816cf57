// Lays out what pdf.py sends. Strings are only ever shown, never evaluated.
#let doc = json(bytes(sys.inputs.document))
#let ink = rgb("#17365d")
#let grey = rgb("#555555")
#let hairline = 0.3pt + rgb("#c8ccd2")
#let colour(status) = rgb(doc.colours.at(status))
#let sides = (left: left, right: right, center: center)

#set document(title: doc.title + " " + doc.number)
#set text(font: "Libertinus Serif", size: 9.5pt, lang: doc.lang.slice(0, 2), ligatures: false)
#set par(leading: 0.5em, spacing: 0.8em)
#set block(spacing: 0.9em)
#set page(
  paper: "us-letter",
  margin: (x: 18mm, top: 21mm, bottom: 18mm),
  header: text(8.5pt)[
    #doc.title #strong(doc.number) #h(1fr) #text(fill: colour("fail"), strong(doc.marks))
    #v(-5pt) #line(length: 100%, stroke: hairline)
  ],
  footer: context text(8.5pt)[
    #doc.subtitle #h(1fr)
    #doc.paging.at(0) #counter(page).display() #doc.paging.at(1) #counter(page).final().first()
  ],
)
// A unit such as µg/m³ is never broken.
#show regex("\b\w{1,2}/(m³|h|g|kg|min)"): box
#show heading: set text(fill: ink)
#show heading.where(level: 1): set text(13pt)
#show heading.where(level: 2): set text(10.5pt)

// A number keeps its unit on its line.
#let before-unit = regex("(\d) (%|°C|(µg|mg|kg|g|min|ppm|Pa|kW|cases|casos)\b)")
#let glued(string) = string.replace(before-unit, found => found.text.replace(" ", "\u{a0}"))
// A very long word may break anywhere, so that it stays within its column.
#let words(string) = if string.len() < 28 { glued(string) } else {
  glued(string).replace(regex("\S{28,}"), found => found.text.clusters().join("\u{200b}"))
}
// Only a cell that might not fit on a page may run over to the next.
#let whole(string, body, ..options) = table.cell(breakable: string.len() > 400, ..options, body)

#let cell(value) = if type(value) == str {
  whole(value, words(value))
} else if "status" in value {
  text(fill: colour(value.status), strong(value.text))
} else {
  table.cell(fill: rgb(value.fill), value.text)
}

#let data-table(it, padding: 2.9pt) = {
  let count = it.columns.len()
  let total = it.columns.map(column => column.width).sum()
  set text(if total > 12.5 { 7.5pt } else { 8.5pt })
  let row(cells) = if type(cells) == str {
    let body = text(fill: ink, strong(words(cells)))
    (table.header(level: 2, table.cell(colspan: count, align: left, fill: luma(246), body)),)
  } else { cells.map(cell) }
  let follows-figure(x) = x > 0 and (x - 1, x).map(n => it.columns.at(n).align) == ("right", "left")
  let long = it.rows.len() > 12 or it.rows.flatten().any(c => type(c) == str and c.len() > 150)
  block(width: calc.min(100%, total * 14%), breakable: long, table(
    columns: it.columns.map(column => column.width * 1fr),
    align: it.columns.map(column => sides.at(column.align)),
    inset: (x, _) => (left: if follows-figure(x) { 8pt } else { 3pt }, right: 3pt, y: padding),
    stroke: (_, _) => (bottom: hairline),
    table.header(..it.columns.map(column => table.cell(
      fill: rgb("#e6ecf3"), align: sides.at(column.align) + bottom,
      text(hyphenate: total > 12.5, strong(words(column.head))),
    ))),
    ..it.rows.map(row).flatten(),
  ))
}

#let facts(it) = {
  set text(8.5pt)
  let (cells, half) = ((), false)
  for (name, value, long) in it.facts {
    if long and half { cells.push(table.cell(colspan: 2, none)) }
    cells.push(whole(value, text(fill: grey, words(name))))
    cells.push(whole(value, words(value), colspan: if long { 3 } else { 1 }))
    half = not long and not half
  }
  let long = it.facts.len() > 14 or it.facts.any(fact => fact.at(1).len() > 150)
  block(breakable: long, table(
    columns: (1.35fr, 1fr, 1.35fr, 1fr), inset: (x: 3pt, y: 2.9pt),
    stroke: (_, _) => (bottom: hairline), ..cells,
  ))
}

#let charts(it) = for row in it.charts.chunks(it.per_row) {
  block(breakable: false, grid(
    columns: (1fr,) * it.per_row, column-gutter: 8pt, row-gutter: 3pt,
    ..row.enumerate().map(((x, (title, svg, caption))) => (
      grid.cell(x: x, y: 0, align: bottom, text(8.5pt, strong(words(title)))),
      grid.cell(x: x, y: 1, image(bytes(svg), format: "svg", width: 100%, alt: title)),
      grid.cell(x: x, y: 2, text(7.5pt, fill: grey, words(caption))),
    )).flatten(),
  ))
}

#let gauges(it) = block(breakable: false, {
  image(bytes(it.gauges), format: "svg", width: 100%, alt: it.caption)
  block(above: 3pt, text(7.5pt, fill: grey, words(it.caption)))
})

#let illustration(it) = block(breakable: false, width: 100%, {
  align(center, image(
    bytes(it.image), format: "svg", width: 100%, height: 92mm, fit: "contain", alt: it.caption,
  ))
  par(text(8.5pt, strong(words(it.caption))) + linebreak() + text(7.5pt, fill: grey, words(it.source)))
})

#let paragraph(it) = if it.style == "plain" {
  par(words(it.text))
} else if it.style in ("small", "absent") {
  par(text(8.5pt, fill: grey, words(it.text)))
} else if it.style == "code" {
  par(text(8pt, font: "DejaVu Sans Mono", it.text))
} else if it.style == "end" {
  align(center, strong(it.text))
} else {
  let shade = colour(it.style)
  block(
    width: 100%, inset: 6pt, fill: shade.lighten(92%), stroke: (left: 2.5pt + shade),
    if it.is_large { text(12pt, strong(words(it.text))) } else { words(it.text) },
  )
}

#let signatures(it) = block(breakable: false, sticky: true, inset: (top: 16mm, bottom: 3mm), grid(
  columns: (1fr, 1fr), column-gutter: 16mm, row-gutter: 16mm,
  ..it.signers.map(lines => block(
    width: 100%, stroke: (top: 0.5pt), inset: (top: 4pt), text(9pt, words(lines.join("\n"))),
  )),
))

#let contents() = context {
  let entries = query(heading.where(level: 1)).map(it => link(it.location())[
    #it.body #box(width: 1fr, repeat(gap: 2pt)[.]) #it.location().page()
  ])
  let halves = entries.chunks(calc.ceil(entries.len() / 2)).map(half => half.join(linebreak()))
  block(breakable: false, stroke: (bottom: hairline), inset: (bottom: 6pt), {
    text(8.5pt, grid(columns: (1fr, 1fr), column-gutter: 10mm, ..halves))
  })
}

#let layouts = (
  Heading: it => heading(level: 2, words(it.text)),
  Paragraph: paragraph,
  Bullets: it => text(9pt, list(..it.items.map(words))),
  Facts: facts,
  TableBlock: data-table,
  Charts: charts,
  Gauges: gauges,
  Illustration: illustration,
  Drawing: it => image(bytes(it.svg), format: "svg", width: 100%, alt: it.description),
  Signatures: signatures,
)

// Laid out wider and then scaled down, as little as it takes to fit.
#let on-one-page(body) = layout(page => {
  let factors = range(100, 45, step: -3).map(percent => percent / 100)
  let fits(factor) = measure(body, width: page.width / factor).height * factor <= page.height
  let factor = factors.find(fits)
  if factor == none { return body }
  let sheet = block(width: page.width / factor, height: page.height / factor, body)
  place(scale(factor * 100%, origin: top + left, sheet))
})

#on-one-page({
  text(19pt, fill: ink, strong(doc.title)); h(1fr); text(12pt, doc.number)
  block(above: 7pt, text(11pt, doc.subtitle))
  for it in doc.sections.first().blocks {
    if it.kind == "TableBlock" { data-table(it, padding: 2.3pt) } else { layouts.at(it.kind)(it) }
  }
})
#pagebreak()
#contents()
#for section in doc.sections.slice(1) {
  let body = {
    heading(section.title)
    for (place, it) in section.blocks.enumerate() {
      let leads = place == 0 and it.kind == "Paragraph" and section.blocks.len() > 1
      if leads { block(sticky: true, paragraph(it)) } else { layouts.at(it.kind)(it) }
    }
  }
  // Signatures never stand alone on a page.
  let closes = section == doc.sections.last() and json.encode(section).len() < 4000
  if closes { block(breakable: false, width: 100%, above: 1.6em, body) } else { body }
}
