// The selected check in the window. One point is one pixel.
#import "working.typ": *
#set page(width: data.width * 1pt, height: auto, margin: (x: 7pt, y: 5pt), fill: colour("paper"))
#set text(size: 13pt, fill: colour("ink"))
#set par(spacing: 0.6em, leading: 0.45em)
#show math.equation: set text(size: 12.5pt)

#if data.check != none {
  check-box(data.check)
  aside(data.assumptions)
}
#for step in data.steps {
  block(width: 100%, stroke: (top: 0.6pt + colour("rule")), inset: (top: 0.5em), above: 0.7em)[
    #text(fill: colour("accent"), step.label) #h(0.5em) #box(aside(step.place))

    #step-body(step)
  ]
}
