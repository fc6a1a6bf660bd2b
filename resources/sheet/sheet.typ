// The calculation sheet. Its data comes from engine/export/sheet_data.py.
#import "working.typ": *
#let (words, project) = (data.words, data.project)
#let status-grade = if data.passed { 0 } else { 2 }
#let hairline = 0.4pt + colour("rule")

// A word too long for its cell gets places to break, without any character being added to it.
#let long-word = regex("\\S{28,}")
#let plain(words) = if long-word not in words { words } else {
  show long-word: word => word.text.clusters().map(box).join()
  words
}
#let shortened(words, most) = {
  let letters = words.replace("\n", " ").clusters()
  if letters.len() > most { letters.slice(0, most).join() + "…" } else { letters.join() }
}

#set document(title: data.machine + ": " + project.name, author: project.author)
#set text(size: 9.5pt, lang: data.language, fill: colour("ink"), ligatures: false)
#set par(spacing: 0.8em, leading: 0.5em)
#set page(
  paper: data.paper,
  margin: (left: 20mm, right: 15mm, top: 22mm, bottom: 18mm),
  header: block(stroke: (bottom: hairline), inset: (bottom: 4pt), grid(
    columns: (1fr, auto), column-gutter: 1em,
    aside((data.machine, shortened(project.name, 70), if project.revision != "" {
      words.revision + " " + shortened(project.revision, 12)
    }).filter(part => part != none).join(" · ")),
    text(weight: "bold", fill: verdict-colour(status-grade), data.status),
  )),
  footer: context aside[
    #data.version · #shortened(project.date, 30) #h(1fr)
    #words.page #counter(page).display() #words.of #counter(page).final().first()
  ],
)
#set heading(numbering: "1.1")
#show heading: set text(fill: colour("accent"))
#show heading.where(level: 1): set block(above: 1.6em, below: 0.8em)
#show heading.where(level: 2): set block(above: 1.4em, below: 0.7em)
#set table(stroke: (x, y) => (bottom: hairline), inset: (x: 4pt, y: 3.4pt))
#set table.cell(breakable: false)
#pdf.attach(
  "design.toml", bytes(data.file), relationship: "source", mime-type: "application/toml", description: words.attachment,
)

#let head(..names) = table.header(..names.pos().map(name => table.cell(fill: colour("panel"), strong(name))))
#let subhead(span, title) = table.header(level: 2, table.cell(colspan: span, text(fill: colour("accent"), strong(title))))
#let data-table(source, columns: auto) = {
  let count = source.headers.len()
  let longest = range(count).map(n => calc.max(0, ..source.rows.filter(row => row.len() > 1).map(row => row.at(n).len())))
  let widest = longest.position(length => length == calc.max(..longest))
  set text(size: if count > 7 { 0.85em } else { 1em })
  table(
    columns: if columns != auto { columns } else {
      range(count).map(n => if n == widest or longest.at(n) > 45 or source.numeric.at(widest) { 1fr } else { auto })
    },
    align: source.numeric.map(numeric => if numeric { right } else { left }),
    head(..source.headers),
    ..source.rows.map(row => if row.len() == 1 { subhead(count, row.first()) } else { row.map(plain) }).flatten(),
  )
  if source.note != "" { aside(source.note) }
}
#let picture(figure) = block(breakable: false, width: 100%, below: 1.4em)[
  #strong(figure.caption)
  #block(above: 0.5em, image(bytes(figure.svg), format: "svg", width: 100%))
]
#let colour-key = aside[
  #words.colours
  #for (grade, name) in data.grades.enumerate() [
    #h(0.6em) #box(width: 0.8em, height: 0.8em, fill: fill-colour(grade)) #name
  ]
]

// The title block and the verdict.
#grid(
  columns: (1fr, auto), column-gutter: 1em, align: horizon,
  [#text(size: 21pt, weight: "bold", data.machine) #h(0.6em) #text(size: 13pt, fill: colour("muted"), words.sheet)],
  if data.logo != none { image(bytes(data.logo), width: 45mm, height: 16mm, fit: "contain") },
)
#let box-of(label, value, span: 1) = table.cell(colspan: span)[#aside(label) \ #text(size: 11pt, plain(value)) #sym.space.nobreak]
#table(
  columns: (1fr,) * 4, stroke: 0.5pt + colour("muted"), inset: 5pt,
  box-of(words.name, project.name, span: 3), box-of(words.revision, project.revision),
  box-of(words.company, project.company, span: 3), box-of(words.date, project.date),
  box-of(words.author, project.author, span: 2), box-of(words.signature, "", span: 2),
  box-of(words.checker, project.checker, span: 2), box-of(words.signature, "", span: 2),
)
#block(width: 100%, inset: 9pt, fill: fill-colour(status-grade).lighten(75%), stroke: 1pt + verdict-colour(status-grade))[
  #text(size: 14pt, weight: "bold", fill: verdict-colour(status-grade), data.status) #h(0.8em) #data.verdict
  #if data.warnings.len() > 0 [ · #link(<warnings>)[#words.warnings: #data.warnings.len()]]

  #data.capacity
]
#data.description

#plain(project.description)

#picture(data.cover)
#block(above: 0pt, colour-key)
#let results = data.results.rows
#let half = calc.ceil(results.len() / 2)
#block(breakable: false)[
  #strong(data.results.title)
  #grid(columns: (1fr, 1fr), column-gutter: 2em, ..(results.slice(0, half), results.slice(half)).map(rows => table(
    columns: (1fr, auto), align: (left, right), ..rows.flatten(),
  )))
]
#if data.short { aside(words.short) } else {
  pagebreak(weak: true)
  show outline.entry.where(level: 1): strong
  set text(size: if data.sections.len() > 36 { 0.85em } else { 1em })
  outline(title: words.contents, depth: 2)
}

#let anchor(check) = label("check-" + check.id)
#let bar(check) = box(width: 20mm, height: 0.7em, fill: colour("panel"), {
  place(left, rect(width: check.bar * 100%, height: 100%, fill: fill-colour(check.grade)))
  place(left, dx: 80%, line(angle: 90deg, length: 100%, stroke: 0.6pt))
})
= #words.checks
#table(
  columns: (1fr, auto, auto, auto, auto, auto) + if data.short { () } else { (auto,) },
  align: (left, right, right, left, right, left, right),
  head(words.check, words.demand, words.capacity, words.utilisation, "", words.verdict, ..if not data.short { (words.page,) }),
  ..data.checks.map(check => (
    [#check.label #h(0.3em) #aside(check.place)], ..check.sides, bar(check), check.utilisation,
    text(fill: verdict-colour(check.grade), weight: if check.grade == 2 { "bold" } else { "regular" }, check.verdict),
    ..if not data.short { (context link(anchor(check), str(locate(anchor(check)).page())),) },
  )).flatten(),
)
#if data.warnings.len() > 0 [
  = #words.warnings <warnings>
  #list(..data.warnings.map(plain))
]
= #words.not_calculated
#words.not_calculated_note #words.no_standard
#list(..data.not_calculated)

#if not data.short [
  // Typst lays out the stretches between page breaks side by side, one on each core.
  #pagebreak(weak: true)
  = #words.inputs
  #table(
    columns: (1.1fr, auto, auto, 0.7fr, 0.6fr), inset: (x: 4pt, y: 2.8pt),
    head(..data.inputs.first().headers),
    ..data.inputs.slice(1).map(group => (
      subhead(5, group.title),
      group.lines.map(((label, key, symbol, typed, used)) => (
        label, aside(key), if symbol != "" { eval(symbol, mode: "math") }, plain(typed), used,
      )),
    )).flatten(),
  )
  #if data.rows.rows.len() > 0 [
    = #words.rows
    #text(size: 0.92em, data-table(data.rows, columns: (auto, 1fr, 2.6fr, 1.6fr)))
  ]

  = #words.drawings
  #block(sticky: true, colour-key)
  #for drawing in data.drawings { picture(drawing) }

  #pagebreak(weak: true)
  = #words.calculation
  #block(sticky: true, aside(words.reading))
  #for section in data.sections [
    == #section.title
    #for entry in section.entries {
      if entry.kind == "check" [#check-box(entry) #anchor(entry)]
      else if entry.kind == "note" { block(emph(entry.text)) }
      else {
        block(breakable: false, width: 100%, spacing: 0.55em, stroke: (top: hairline), inset: (top: 0.55em), stack(
          dir: ltr, spacing: 3mm,
          block(width: 38mm)[#entry.label #if entry.place != "" [\ #aside(entry.place)]],
          block(width: 100% - 41mm, step-body(entry)),
        ))
      }
    }
  ]

  #pagebreak(weak: true)
  = #words.charts
  #grid(columns: (1fr, 1fr), column-gutter: 4mm, row-gutter: 4mm, ..data.charts.map(picture))
  #for source in data.tables [
    = #source.title
    #data-table(source)
  ]

  = #words.methods
  #for (name, assumptions) in data.methods [#block(breakable: false)[#strong(name + ".") #assumptions]]
]
