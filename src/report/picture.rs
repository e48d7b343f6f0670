//! Draws a [`Graph`] as SVG. It grows downward like the source, with each node level with its first child,
//! so that a long program is read by scrolling one way.

use unicode_width::UnicodeWidthStr;

use super::graph::{Graph, Vertex};
use super::markup::escape;
use crate::diagnostics::Locale;
use crate::diagnostics::catalogue::labels;

const LETTER: usize = 8;
const ROW: usize = 30;
const BOX_HEIGHT: usize = 22;
const PADDING: usize = 8;
const GAP: usize = 22;
const MARGIN: usize = 12;

fn width(vertex: &Vertex) -> usize {
    (vertex.label.width() + vertex.role.map_or(0, |role| role.width() + 1)) * LETTER + 2 * PADDING
}

pub fn as_svg(Graph(vertices): &Graph, locale: Locale) -> String {
    // Each node's left edge and its middle.
    let mut places = vec![(MARGIN, 0); vertices.len()];
    let (mut rows, mut widest) = (0, 0);
    for vertex in vertices {
        let right = places[vertex.id].0 + width(vertex);
        places[vertex.id].1 = MARGIN + rows * ROW + BOX_HEIGHT / 2;
        vertex.children.iter().for_each(|&child| places[child].0 = right + GAP);
        (rows, widest) = (rows + usize::from(vertex.children.is_empty()), widest.max(right));
    }
    let (mut edges, mut boxes) = (String::new(), String::new());
    for (vertex, &(x, y)) in vertices.iter().zip(&places) {
        let (width, top) = (width(vertex), y - BOX_HEIGHT / 2);
        if let Some(&last) = vertex.children.last() {
            let trunk = x + width + GAP / 2;
            let twigs = String::from_iter(
                vertex.children.iter().map(|&child| format!("M{trunk} {}h{}", places[child].1, GAP / 2)),
            );
            edges += &format!("<path d=\"M{} {y}H{trunk}V{}{twigs}\"/>\n", x + width, places[last].1);
        }
        let (class, fill, tip) = match vertex {
            Vertex { repaired: true, .. } => {
                ("repaired", "#fde2e1", format!("<title>{}</title>", labels::REPAIRED.text(locale)))
            }
            _ if vertex.children.is_empty() => ("leaf", "#e6f4ea", String::new()),
            _ => ("branch", "#e8eefc", String::new()),
        };
        let role = vertex.role.map(|role| format!("<tspan fill=\"#5c6675\" font-style=\"italic\">{role} </tspan>"));
        boxes += &format!(
            "<g class=\"{class}\" data-line=\"{}\">{tip}<rect x=\"{x}\" y=\"{top}\" width=\"{width}\" height=\"{BOX_HEIGHT}\" rx=\"6\" fill=\"{fill}\"/>\
             <text x=\"{}\" y=\"{}\">{}{}</text></g>\n",
            vertex.line,
            x + PADDING,
            y + 4,
            role.unwrap_or_default(),
            escape(&vertex.label),
        );
    }
    let (width, height) = (widest + MARGIN, rows * ROW + 2 * MARGIN);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"tree\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"monospace\" font-size=\"13\" fill=\"#1b2230\" xml:space=\"preserve\">\n\
         <g fill=\"none\" stroke=\"#98a2b3\">\n{edges}</g>\n{boxes}</svg>\n"
    )
}
