// Steps and checks, for the sheet and for the window. Only `formula` evaluates a string, and only the
// program's own symbols and numbers reach it.
#let data = json(bytes(sys.inputs.data))
#let colour(name) = rgb(data.colours.at(name))
#let verdict-colour(grade) = rgb(data.colours.verdicts.at(grade))
#let fill-colour(grade) = rgb(data.colours.fills.at(grade))

// A fraction within a fraction keeps its size, so that its numbers can be read. One in an exponent does not.
#let fractions = (frac: (above, below) => math.frac(math.display(above), math.display(below)), smallfrac: math.frac)

// Inline, because a block equation runs off the page where this wraps.
#let formula(source) = {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  math.equation(math.display(eval(source, mode: "math", scope: fractions).body))
}
#let aside(body) = text(size: 0.88em, fill: colour("muted"), body)

#let details(entry) = {
  for condition in entry.conditions { block(above: 0.6em, aside(formula(condition))) }
  if entry.remarks.len() > 0 { block(above: 0.6em, aside(entry.remarks.join(" "))) }
}

#let step-body(step) = {
  par(leading: 0.7em, hanging-indent: 1.2em, formula(step.line))
  if step.given != "" { block(above: 0.6em, aside(formula(step.given))) }
  details(step)
}

#let check-box(check) = block(
  width: 100%, breakable: false, inset: (x: 0.8em, y: 0.7em), fill: colour("panel"),
  stroke: (left: 3pt + fill-colour(check.grade)),
  {
    grid(
      columns: (1fr, auto), column-gutter: 1em,
      [#strong(check.label) #h(0.5em) #box(aside(check.place))],
      text(fill: verdict-colour(check.grade), weight: "bold")[#check.utilisation #h(0.4em) #check.verdict],
    )
    for (name, line) in check.sides {
      block(above: 0.7em, par(leading: 0.7em, hanging-indent: 1.2em)[#box(width: 4.8em, name)#formula(line)])
    }
    details(check)
  },
)
