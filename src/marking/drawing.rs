//! Compares what a program drew with what it should have, by the picture and not by the strokes.
//!
//! Both are painted into pixels. They look alike if every pixel of each has one of its colour nearby in the other. So it
//! does not matter in what order, direction or number of pieces a line was drawn.

use tpd_base::drawing::{Colour, Figure, HEIGHT, Picture, Point, Shape, WIDTH, svg};

/// How many pixels "nearby" is.
const REACH: usize = 2;
const COLUMNS: usize = WIDTH as usize;
const ROWS: usize = HEIGHT as usize;
const PAPER: Colour = Colour([255; 3]);
/// Even the thinnest line is painted without gaps.
const LEAST_HALF_WIDTH: f64 = 0.75;

/// The picture in an SVG document that tpdc has saved. `None` for any other text.
pub fn read_picture(text: &str) -> Option<Picture> {
    let document = roxmltree::Document::parse(Some(text).filter(|text| text.starts_with(svg::OPENING))?).ok()?;
    let group = document.root_element().last_element_child()?;
    group.children().filter(roxmltree::Node::is_element).map(read_figure).collect::<Option<_>>().map(Picture)
}

fn read_figure(node: roxmltree::Node) -> Option<Figure> {
    let number = |name| node.attribute(name)?.parse::<f64>().ok();
    let point = |x, y| Some(from_corner([number(x)?, number(y)?]));
    let shape = match node.tag_name().name() {
        "line" => Shape::Line { from: point("x1", "y1")?, to: point("x2", "y2")?, width: number("stroke-width")? },
        "circle" => Shape::Circle { at: point("cx", "cy")?, radius: number("r")? },
        "rect" => {
            let ([left, top], size) = (point("x", "y")?, [number("width")?, number("height")?]);
            Shape::Rectangle { at: [left + size[0] / 2.0, top - size[1] / 2.0], size }
        }
        "text" => Shape::Text { at: point("x", "y")?, text: node.text().unwrap_or_default().to_owned() },
        "polygon" => {
            let corner = |pair: &str| pair.split_once(',').and_then(|(x, y)| Some([x.parse().ok()?, y.parse().ok()?]));
            let corners = node.attribute("points")?.split(' ').map(|pair| corner(pair).map(from_corner));
            Shape::Polygon { corners: corners.collect::<Option<_>>()?, beneath: 0 }
        }
        _ => return None,
    };
    Some(Figure { shape, colour: Colour::named(node.attribute("stroke").or(node.attribute("fill"))?)? })
}

/// From a place that is counted from the top left corner, and downward.
fn from_corner([x, y]: Point) -> Point {
    [x - f64::from(WIDTH / 2), f64::from(HEIGHT / 2) - y]
}

pub fn look_alike(one: &Picture, other: &Picture) -> bool {
    let [one_painted, other_painted] = [one, other].map(paint);
    let directions = [(one, other, &one_painted, &other_painted), (other, one, &other_painted, &one_painted)];
    directions
        .into_iter()
        .all(|(one, other, pixels, others)| has_labels_of(other, one) && has_pixels_of(others, pixels))
}

/// Fonts differ, so a text is compared as it is, and not painted.
fn has_labels_of(picture: &Picture, other: &Picture) -> bool {
    fn labels(picture: &Picture) -> impl Iterator<Item = (&str, Colour, Point)> {
        picture.0.iter().filter_map(|figure| match &figure.shape {
            Shape::Text { at, text } if !text.trim().is_empty() => Some((text.trim(), figure.colour, *at)),
            _ => None,
        })
    }
    labels(other).all(|(text, colour, at)| {
        labels(picture).any(|label| (label.0, label.1) == (text, colour) && distance(label.2, at) <= REACH as f64)
    })
}

fn has_pixels_of(pixels: &[Colour], others: &[Colour]) -> bool {
    let near = |middle: usize, count: usize| middle.saturating_sub(REACH)..count.min(middle + REACH + 1);
    others.iter().enumerate().all(|(at, colour)| {
        pixels[at] == *colour
            || near(at / COLUMNS, ROWS).any(|row| pixels[row * COLUMNS..][near(at % COLUMNS, COLUMNS)].contains(colour))
    })
}

fn paint(picture: &Picture) -> Vec<Colour> {
    let mut pixels = vec![PAPER; COLUMNS * ROWS];
    for Figure { shape, colour } in &picture.0 {
        let [[left, bottom], [right, top]] = bounds(shape);
        // The casts saturate, which clips at the left and the top.
        let span = |from: f64, to: f64, count: usize| from.floor() as usize..(to.ceil() as usize).min(count);
        let [x, y] = [f64::from(WIDTH / 2), f64::from(HEIGHT / 2)];
        for row in span(y - top, y - bottom, ROWS) {
            for column in span(x + left, x + right, COLUMNS) {
                if covers(shape, from_corner([column as f64 + 0.5, row as f64 + 0.5])) {
                    pixels[row * COLUMNS + column] = *colour;
                }
            }
        }
    }
    pixels
}

/// The lower left and the upper right corner of a box around the shape.
fn bounds(shape: &Shape) -> [Point; 2] {
    let around = |points: &[Point], [across, up]: [f64; 2]| {
        let widen = |[low, high]: [Point; 2], &[x, y]: &Point| {
            [[low[0].min(x - across), low[1].min(y - up)], [high[0].max(x + across), high[1].max(y + up)]]
        };
        points.iter().fold([[f64::INFINITY; 2], [f64::NEG_INFINITY; 2]], widen)
    };
    match *shape {
        Shape::Line { from, to, width } => around(&[from, to], [LEAST_HALF_WIDTH.max(width / 2.0); 2]),
        Shape::Circle { at, radius } => around(&[at], [radius; 2]),
        Shape::Rectangle { at, size } => around(&[at], size.map(|side| side / 2.0)),
        Shape::Polygon { ref corners, .. } => around(corners, [0.0; 2]),
        Shape::Text { .. } => around(&[], [0.0; 2]),
    }
}

fn covers(shape: &Shape, point: Point) -> bool {
    match *shape {
        Shape::Line { from, to, width } => {
            let (along, toward) = (difference(to, from), difference(point, from));
            let share = (dot(toward, along) / dot(along, along).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0);
            distance(toward, along.map(|part| part * share)) <= LEAST_HALF_WIDTH.max(width / 2.0)
        }
        Shape::Circle { at, radius } => distance(point, at) <= radius,
        Shape::Rectangle { at, size } => (0..2).all(|axis| (point[axis] - at[axis]).abs() <= size[axis] / 2.0),
        Shape::Polygon { ref corners, .. } => winding_number(corners, point) != 0,
        Shape::Text { .. } => false,
    }
}

/// How often the outline goes round the point: the edges that cross to its right count up or down by their direction.
fn winding_number(corners: &[Point], point: Point) -> i64 {
    let crossing = |(&from, &to): (&Point, &Point)| {
        let (along, toward) = (difference(to, from), difference(point, from));
        let side = along[0] * toward[1] - along[1] * toward[0];
        match (from[1] <= point[1], to[1] <= point[1]) {
            (true, false) if side > 0.0 => 1,
            (false, true) if side < 0.0 => -1,
            _ => 0,
        }
    };
    corners.iter().zip(corners.iter().cycle().skip(1)).map(crossing).sum()
}

fn difference(one: Point, other: Point) -> Point {
    [one[0] - other[0], one[1] - other[1]]
}

fn dot(one: Point, other: Point) -> f64 {
    one[0] * other[0] + one[1] * other[1]
}

fn distance(one: Point, other: Point) -> f64 {
    dot(difference(one, other), difference(one, other)).sqrt()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn picture(shapes: impl IntoIterator<Item = Shape>) -> Picture {
        Picture(shapes.into_iter().map(|shape| Figure { shape, colour: Colour([200, 0, 0]) }).collect())
    }

    fn line(from: Point, to: Point) -> Shape {
        Shape::Line { from, to, width: 2.0 }
    }

    #[test]
    fn order_direction_and_pieces_do_not_matter_but_length_and_place_do() {
        let corner = picture([line([0.0, 0.0], [100.0, 0.0]), line([100.0, 0.0], [100.0, 50.0])]);
        let pieces =
            [line([100.0, 50.0], [100.0, 0.0]), line([40.0, 0.0], [100.0, 0.0]), line([40.3, 0.4], [0.0, 0.0])];
        assert!(look_alike(&corner, &picture(pieces.clone())));
        assert!(!look_alike(&corner, &picture(pieces[..2].to_vec())));
        assert!(!look_alike(&corner, &picture([line([0.0, 0.0], [100.0, 0.0]), line([100.0, 0.0], [100.0, 56.0])])));
        assert!(!look_alike(&corner, &Picture::default()));
    }

    #[test]
    fn a_filled_square_is_the_same_however_it_is_made() {
        let corners = vec![[-20.0, -20.0], [-20.0, 20.0], [20.0, 20.0], [20.0, -20.0]];
        let rectangle = picture([Shape::Rectangle { at: [0.0; 2], size: [40.0; 2] }]);
        assert!(look_alike(&rectangle, &picture([Shape::Polygon { corners, beneath: 0 }])));
        assert!(!look_alike(&rectangle, &picture([Shape::Circle { at: [0.0; 2], radius: 20.0 }])));
    }

    #[test]
    fn a_saved_picture_reads_back() {
        let drawn = picture([
            line([-1.5, 2.0], [3.0, 4.0]),
            Shape::Circle { at: [5.0, -6.0], radius: 7.0 },
            Shape::Rectangle { at: [8.0, 9.0], size: [10.0, 11.0] },
            Shape::Text { at: [0.0; 2], text: " </text> & ş".to_owned() },
            Shape::Polygon { corners: vec![[0.0; 2], [1.0, 2.0], [3.0, 0.0]], beneath: 0 },
        ]);
        let mut saved = Vec::new();
        svg::write(&drawn, &mut saved).unwrap();
        assert_eq!(read_picture(str::from_utf8(&saved).unwrap()), Some(drawn));
        assert_eq!(read_picture("<svg xmlns=\"http://www.w3.org/2000/svg\"><g/></svg>"), None);
    }
}
