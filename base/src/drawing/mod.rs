//! The sheet that a program draws on, and the turtle that walks on it.
//!
//! A drawing is a series of [`Stroke`]s. They go to the console's [`Sheet`] as they are made or, if it has none, are
//! kept for a file.

mod colour;
pub mod svg;

use std::path::PathBuf;
use std::time::Duration;

use serde::Serialize;

pub use self::colour::Colour;

pub const WIDTH: u16 = 800;
pub const HEIGHT: u16 = 600;
/// The height of drawn text.
pub const FONT_SIZE: u16 = 24;
const MOST_SHAPES: usize = 1_000_000;
/// A text counts as one more shape for this many bytes, and a filled shape for this many corners.
const PARTS_PER_SHAPE: usize = 64;

/// From the middle of the sheet, to the right and upward.
pub type Point = [f64; 2];

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Stroke {
    Clear,
    #[serde(untagged)]
    Draw(Figure),
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Figure {
    #[serde(flatten)]
    pub shape: Shape,
    pub colour: Colour,
}

/// All but a line are filled, and `at` is their middle.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Shape {
    /// Its ends are round.
    Line {
        from: Point,
        to: Point,
        width: f64,
    },
    Circle {
        at: Point,
        radius: f64,
    },
    Rectangle {
        at: Point,
        size: [f64; 2],
    },
    Text {
        at: Point,
        text: String,
    },
    /// It is filled by the nonzero rule, and lies `beneath` this many of the figures before it, which are its outline.
    Polygon {
        corners: Vec<Point>,
        beneath: usize,
    },
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
pub struct Turtle {
    pub at: Point,
    /// In degrees, anticlockwise from the right.
    pub heading: f64,
}

/// Something that shows a drawing while it is made.
pub trait Sheet {
    fn add(&self, stroke: Stroke);

    /// The turtle takes this long to get there. If it draws a line on its way, that has just been added.
    fn move_turtle(&self, _turtle: Turtle, _time: Duration) {}

    /// The program is about to wait, so the picture is complete for now.
    fn show(&self) {}
}

/// The figures that are on the sheet, the lowest first.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Picture(pub Vec<Figure>);

impl Picture {
    pub fn add(&mut self, stroke: Stroke) {
        match stroke {
            Stroke::Clear => self.0.clear(),
            Stroke::Draw(figure @ Figure { shape: Shape::Polygon { beneath, .. }, .. }) => {
                self.0.insert(self.0.len().saturating_sub(beneath), figure);
            }
            Stroke::Draw(figure) => self.0.push(figure),
        }
    }
}

pub struct Pen {
    pub is_down: bool,
    pub width: f64,
    pub colour: Colour,
}

impl Default for Pen {
    fn default() -> Self {
        Self { is_down: true, width: 2.0, colour: Colour([0; 3]) }
    }
}

/// With the number of shapes that a sheet holds.
pub struct SheetFull(pub usize);

#[derive(Default)]
pub struct Drawing {
    /// `None` until it first moves or turns, so that a picture made of shapes shows no turtle.
    pub turtle: Option<Turtle>,
    pub pen: Pen,
    /// How many strokes there have been in all.
    pub stroke_count: u64,
    /// How many figures are on the sheet, and how many shapes they count as.
    figure_count: usize,
    load: usize,
    fill: Option<Fill>,
    /// Empty if there is a sheet.
    pub(crate) picture: Picture,
    /// Where it was last saved.
    pub(crate) path: Option<PathBuf>,
}

/// A shape that the turtle is walking.
struct Fill {
    corners: Vec<Point>,
    /// How many figures were on the sheet when it began.
    figures_before: usize,
}

impl Drawing {
    pub fn move_turtle(&mut self, new: Turtle, time: Duration, sheet: Option<&dyn Sheet>) -> Result<(), SheetFull> {
        let from = self.turtle.unwrap_or_default().at;
        if new.at != from {
            if let Some(Fill { corners, .. }) = &mut self.fill {
                if corners.len() > MOST_SHAPES {
                    return Err(SheetFull(MOST_SHAPES));
                }
                corners.push(new.at);
            }
            if self.pen.is_down {
                self.draw(Shape::Line { from, to: new.at, width: self.pen.width }, sheet)?;
            }
        }
        // The sheet is told the whole turn, so that it can show which way the turtle went round.
        sheet.inspect(|sheet| sheet.move_turtle(new, time));
        self.turtle = Some(Turtle { heading: libm::fmod(new.heading, 360.0), ..new });
        Ok(())
    }

    pub fn begin_fill(&mut self) {
        self.fill = Some(Fill { corners: vec![self.turtle.unwrap_or_default().at], figures_before: self.figure_count });
    }

    /// The shape that was walked. `None` if none was begun.
    pub fn end_fill(&mut self) -> Option<Shape> {
        let Fill { corners, figures_before } = self.fill.take()?;
        Some(Shape::Polygon { corners, beneath: self.figure_count - figures_before })
    }

    /// In the colour of the pen.
    pub fn draw(&mut self, shape: Shape, sheet: Option<&dyn Sheet>) -> Result<(), SheetFull> {
        let parts = match &shape {
            Shape::Text { text, .. } => text.len(),
            Shape::Polygon { corners, .. } => corners.len(),
            _ => 0,
        };
        let load = self.load + 1 + parts / PARTS_PER_SHAPE;
        if load > MOST_SHAPES {
            return Err(SheetFull(MOST_SHAPES));
        }
        (self.load, self.figure_count) = (load, self.figure_count + 1);
        self.record(Stroke::Draw(Figure { shape, colour: self.pen.colour }), sheet);
        Ok(())
    }

    pub fn record(&mut self, stroke: Stroke, sheet: Option<&dyn Sheet>) {
        if stroke == Stroke::Clear {
            (self.load, self.figure_count) = (0, 0);
            self.fill.iter_mut().for_each(|fill| fill.figures_before = 0);
        }
        self.stroke_count += 1;
        match sheet {
            Some(sheet) => sheet.add(stroke),
            None => self.picture.add(stroke),
        }
    }
}
