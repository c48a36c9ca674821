//! A picture as an SVG document.

use std::io::{self, Write};

use super::{FONT_SIZE, Figure, HEIGHT, Picture, Point, Shape, WIDTH};

/// How every drawing begins. It also tells a drawing from the other files that must not be replaced.
pub const OPENING: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" class="tpd-drawing" "#;

pub fn write(picture: &Picture, out: &mut impl Write) -> io::Result<()> {
    writeln!(out, r#"{OPENING}width="{WIDTH}" height="{HEIGHT}" viewBox="0 0 {WIDTH} {HEIGHT}">"#)?;
    writeln!(out, r##"<rect width="{WIDTH}" height="{HEIGHT}" fill="#ffffff"/>"##)?;
    write!(out, r#"<g stroke-linecap="round" font-family="sans-serif" font-size="{FONT_SIZE}" "#)?;
    writeln!(out, r#"text-anchor="middle" xml:space="preserve">"#)?;
    picture.0.iter().try_for_each(|figure| write_figure(figure, out))?;
    writeln!(out, "</g>\n</svg>")
}

fn write_figure(Figure { shape, colour }: &Figure, out: &mut impl Write) -> io::Result<()> {
    match shape {
        Shape::Line { from, to, width } => {
            let ([x1, y1], [x2, y2], width) = (place(*from), place(*to), short(*width));
            writeln!(out, r#"<line x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}" stroke="{colour}" stroke-width="{width}"/>"#)
        }
        Shape::Circle { at, radius } => {
            let ([x, y], radius) = (place(*at), short(*radius));
            writeln!(out, r#"<circle cx="{x}" cy="{y}" r="{radius}" fill="{colour}"/>"#)
        }
        Shape::Rectangle { at, size } => {
            let ([x, y], [width, height]) = (place([at[0] - size[0] / 2.0, at[1] + size[1] / 2.0]), size.map(short));
            writeln!(out, r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="{colour}"/>"#)
        }
        Shape::Text { at, text } => {
            let ([x, y], text) = (place(*at), text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;"));
            writeln!(out, r#"<text x="{x}" y="{y}" dominant-baseline="central" fill="{colour}">{text}</text>"#)
        }
        Shape::Polygon { corners, .. } => {
            let points: Vec<_> = corners.iter().map(|&corner| place(corner)).map(|[x, y]| format!("{x},{y}")).collect();
            writeln!(out, r#"<polygon points="{}" fill="{colour}"/>"#, points.join(" "))
        }
    }
}

/// SVG counts from the top left corner, and downward.
fn place([x, y]: Point) -> Point {
    [f64::from(WIDTH / 2) + x, f64::from(HEIGHT / 2) - y].map(short)
}

/// To two decimals, and without the sign of a negative zero.
fn short(number: f64) -> f64 {
    libm::round(number * 100.0) / 100.0 + 0.0
}
