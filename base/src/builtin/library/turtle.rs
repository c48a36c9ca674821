//! The functions that draw: they check their arguments, and pace the turtle where somebody is watching it.

use std::time::Duration;

use super::drawing_file;
use super::refusals::out_of_range;
use super::time::act_and_wait;
use super::{Checked, LibraryFault, mathematics};
use crate::builtin::{BuiltinError, Environment};
use crate::drawing::{Colour, Drawing, Pen, Point, Shape, Sheet, SheetFull, Stroke, Turtle};
use crate::message::Bilingual;
use crate::number::Number;
use crate::shorten::quotable;

/// The sheet is 800 wide. Beyond this, a number is a mistake, and programs that show drawings lose their precision.
const FARTHEST: f64 = 1e9;
const LONGEST_LABEL: usize = 1000;

/// Steps in a second at each speed from 1 to 10. A degree of turning counts as half a step.
const STEPS_PER_SECOND: [f64; 10] = [50.0, 80.0, 130.0, 200.0, 320.0, 500.0, 800.0, 1300.0, 2500.0, 6000.0];
const USUAL_SPEED: usize = 6;
/// However long a walk is, it is shown in no more time than this many steps take.
const LONGEST_SHOWN_WALK: f64 = 1000.0;
/// A program that sets no speed is paced for this long in all. Then a large drawing hurries to its end.
const PATIENCE: Duration = Duration::from_secs(6);

type Outcome = Result<(), BuiltinError>;

/// How fast the turtle is shown.
pub enum Pace {
    /// With how long it has been paced so far.
    Unchosen(Duration),
    /// From 0 to 10.
    Chosen(usize),
}

impl Pace {
    /// How long a walk of this many steps is to take. `None` is at once.
    fn time_for(&mut self, steps: f64) -> Option<Duration> {
        let speed = match *self {
            Self::Chosen(speed) => speed,
            Self::Unchosen(spent) if spent < PATIENCE => USUAL_SPEED,
            Self::Unchosen(_) => 0,
        };
        let time = Duration::from_secs_f64(steps.min(LONGEST_SHOWN_WALK) / STEPS_PER_SECOND[speed.checked_sub(1)?]);
        if let Self::Unchosen(spent) = self {
            // Showing even the shortest walk takes a moment.
            *spent += time.max(Duration::from_millis(2));
        }
        Some(time)
    }
}

impl From<SheetFull> for BuiltinError {
    fn from(SheetFull(most): SheetFull) -> Self {
        LibraryFault::SheetFull { most }.into()
    }
}

fn open(environment: &mut Environment) -> (&mut Drawing, Option<&dyn Sheet>) {
    environment.save_drawing = Some(drawing_file::save);
    (environment.drawing.get_or_insert_default(), environment.io.host().console().sheet())
}

fn pen(environment: &mut Environment) -> &mut Pen {
    &mut open(environment).0.pen
}

fn within(function: &'static str, number: f64, least: f64, rule: Bilingual) -> Checked<f64> {
    if (least..=FARTHEST).contains(&number) {
        Ok(number)
    } else {
        Err(out_of_range(function, Number::Real(number), rule))
    }
}

fn measure(function: &'static str, number: f64) -> Checked<f64> {
    let rule = [
        "Çizimde sayılar bir milyarı aşamaz. Kâğıtta x -400 ile 400, y -300 ile 300 arasındadır.",
        "In a drawing no number can pass a billion. On the sheet, x is from -400 to 400 and y from -300 to 300.",
    ];
    within(function, number, -FARTHEST, rule)
}

fn size(function: &'static str, number: f64) -> Checked<f64> {
    within(function, number, 0.0, ["Ölçüler 0 ile bir milyar arasında olmalı.", "A size must be from 0 to a billion."])
}

fn point(function: &'static str, x: f64, y: f64) -> Checked<Point> {
    Ok([measure(function, x)?, measure(function, y)?])
}

/// Moves or turns the turtle to what `goal` makes of it.
fn go(environment: &mut Environment, goal: impl FnOnce(Turtle) -> Turtle) -> Outcome {
    act_and_wait(environment, |environment| {
        let is_watched = !environment.io.host().is_confined();
        let (pace, mut time) = (&mut environment.pace, None);
        let old = environment.drawing.as_ref().and_then(|drawing| drawing.turtle).unwrap_or_default();
        let new = goal(old);
        if is_watched && environment.io.host().console().sheet().is_some() {
            let distance = libm::hypot(new.at[0] - old.at[0], new.at[1] - old.at[1]);
            time = pace.time_for(distance + (new.heading - old.heading).abs() / 2.0);
        }
        let (drawing, sheet) = open(environment);
        drawing.move_turtle(new, time.unwrap_or_default(), sheet)?;
        Ok(time)
    })
}

fn walk(environment: &mut Environment, distance: f64) -> Outcome {
    go(environment, |turtle| {
        let ([x, y], [right, up]) = (turtle.at, mathematics::direction(turtle.heading));
        Turtle { at: [x + distance * right, y + distance * up], ..turtle }
    })
}

fn turn(environment: &mut Environment, degrees: f64) -> Outcome {
    go(environment, |turtle| Turtle { heading: turtle.heading + degrees, ..turtle })
}

pub fn forward(environment: &mut Environment, distance: f64) -> Outcome {
    walk(environment, measure("ileri", distance)?)
}

pub fn backward(environment: &mut Environment, distance: f64) -> Outcome {
    walk(environment, -measure("geri", distance)?)
}

pub fn turn_right(environment: &mut Environment, degrees: f64) -> Outcome {
    turn(environment, -measure("sağa", degrees)?)
}

pub fn turn_left(environment: &mut Environment, degrees: f64) -> Outcome {
    turn(environment, measure("sola", degrees)?)
}

pub fn go_to(environment: &mut Environment, x: f64, y: f64) -> Outcome {
    let at = point("git", x, y)?;
    go(environment, |turtle| Turtle { at, ..turtle })
}

pub fn pen_up(environment: &mut Environment) {
    pen(environment).is_down = false;
}

pub fn pen_down(environment: &mut Environment) {
    pen(environment).is_down = true;
}

pub fn pen_width(environment: &mut Environment, width: f64) -> Checked<()> {
    size("kalınlık", width).map(|width| pen(environment).width = width)
}

pub fn named_colour(environment: &mut Environment, name: &str) -> Checked<()> {
    let unknown = || LibraryFault::UnknownColour { name: quotable(name, 40), nearest: Colour::nearest_name(name) };
    Colour::named(name).map(|colour| pen(environment).colour = colour).ok_or_else(unknown)
}

pub fn mixed_colour(environment: &mut Environment, red: i64, green: i64, blue: i64) -> Checked<()> {
    let rule = ["Kırmızı, yeşil ve mavi 0 ile 255 arasında olmalı.", "Red, green and blue must be from 0 to 255."];
    let part = |part: i64| u8::try_from(part).map_err(|_| out_of_range("renk", part, rule));
    pen(environment).colour = Colour([part(red)?, part(green)?, part(blue)?]);
    Ok(())
}

pub fn begin_fill(environment: &mut Environment) {
    open(environment).0.begin_fill();
}

pub fn end_fill(environment: &mut Environment) -> Outcome {
    let (drawing, sheet) = open(environment);
    let shape = drawing.end_fill().ok_or(LibraryFault::NoFillBegun)?;
    Ok(drawing.draw(shape, sheet)?)
}

fn draw(environment: &mut Environment, shape: Shape) -> Outcome {
    let (drawing, sheet) = open(environment);
    Ok(drawing.draw(shape, sheet)?)
}

pub fn circle(environment: &mut Environment, x: f64, y: f64, radius: f64) -> Outcome {
    draw(environment, Shape::Circle { at: point("daire", x, y)?, radius: size("daire", radius)? })
}

pub fn rectangle(environment: &mut Environment, x: f64, y: f64, width: f64, height: f64) -> Outcome {
    const NAME: &str = "dikdörtgen";
    draw(environment, Shape::Rectangle { at: point(NAME, x, y)?, size: [size(NAME, width)?, size(NAME, height)?] })
}

pub fn label(environment: &mut Environment, x: f64, y: f64, text: &str) -> Outcome {
    if text.chars().count() > LONGEST_LABEL {
        let rule = ["Çizilen bir yazı en çok 1000 karakter olabilir.", "A drawn text has at most 1000 characters."];
        return Err(out_of_range("yazı_çiz", format!("`\"{}\"`", quotable(text, 20)), rule).into());
    }
    // A label is one line, and XML has no way to write the last two.
    let text = text.replace(|sign: char| sign.is_control() || matches!(sign, '\u{FFFE}' | '\u{FFFF}'), " ");
    draw(environment, Shape::Text { at: point("yazı_çiz", x, y)?, text })
}

pub fn clear(environment: &mut Environment) {
    // A program that wipes what it has drawn is a game or a film, whose frames must appear at once.
    if let (Pace::Unchosen(spent), Some(_)) = (&mut environment.pace, environment.drawing.as_ref()) {
        *spent = PATIENCE;
    }
    let (drawing, sheet) = open(environment);
    drawing.record(Stroke::Clear, sheet);
}

pub fn speed(environment: &mut Environment, speed: i64) -> Checked<()> {
    let rule =
        ["Hız 1 ile 10 arasında olmalı; 0 ise anında çizer.", "The speed must be from 1 to 10, or 0 for at once."];
    let chosen = usize::try_from(speed).ok().filter(|&speed| speed <= STEPS_PER_SECOND.len());
    environment.pace = Pace::Chosen(chosen.ok_or_else(|| out_of_range("hız", speed, rule))?);
    Ok(())
}
