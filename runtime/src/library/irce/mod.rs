//! The library of IRCE: coordinates, the written form of arrays and graphs, and the answers of the map.

mod answers;
pub mod coordinate;
mod geojson;
mod geometry;
mod messages;
mod place;

use self::answers::Map;
use self::coordinate::Axis;
use self::geometry::Point;
pub use self::messages::IrceFault;
use super::{Plain, Refusal};

crate::operator::numbered! {
    /// A coordinate travels as a whole number of seconds. What shows a place gives the lines to print.
    pub enum Procedure {
        /// From an [`Axis`], whether it is negative, and degrees, minutes and seconds.
        CoordinateOfParts,
        /// From an [`Axis`] and a text.
        CoordinateOfText,
        CoordinateText,
        /// From whether the elements are coordinates, and the elements.
        ArrayText,
        /// From the number of columns, whether each holds coordinates, and the values row by row.
        GraphText,
        DivisionByZero,
        MissingResult,
        ShowOnMap,
        /// Gives an empty text if there is no such place.
        SearchLocation,
        GetRoadSpeed,
        GetLocation,
        ShowTarget,
        /// Gives an empty text if the road crosses no other.
        ShowCrossRoad,
        FindDestination,
    }
}

pub fn call(procedure: usize, arguments: &[Plain]) -> Result<Plain, Refusal> {
    answer(Procedure::ALL[procedure], arguments).map_err(Refusal::new)
}

fn answer(procedure: Procedure, arguments: &[Plain]) -> Result<Plain, IrceFault> {
    let integer = |position: usize| arguments[position].integer();
    let axis = || Axis::ALL[integer(0) as usize];
    let point = || Point::of_seconds(integer(0), integer(1));
    let name = || arguments[0].text();
    Ok(match procedure {
        Procedure::CoordinateOfParts => {
            Plain::Integer(axis().of_parts(is_true(&arguments[1]), [2, 3, 4].map(integer))?)
        }
        Procedure::CoordinateOfText => Plain::Integer(axis().of_text(arguments[1].text())?),
        Procedure::CoordinateText => Plain::Text(coordinate::text(integer(0))),
        Procedure::ArrayText => Plain::Text(row(arguments[1..].iter().map(|value| (value, &arguments[0])), " ")),
        Procedure::GraphText => {
            let (columns, values) = arguments[1..].split_at(integer(0) as usize);
            let rows = values.chunks(columns.len()).map(|values| row(values.iter().zip(columns), ","));
            Plain::Text(rows.collect::<Vec<_>>().join(" "))
        }
        Procedure::DivisionByZero => return Err(IrceFault::DivisionByZero),
        Procedure::MissingResult => return Err(IrceFault::MissingResult { name: name().to_owned() }),
        Procedure::ShowOnMap => Plain::Text(Map::get()?.show_point(point())),
        Procedure::SearchLocation => Plain::Text(Map::get()?.show_address(name()).unwrap_or_default()),
        Procedure::GetRoadSpeed => Plain::Integer(Map::get()?.road_speed(name())?),
        Procedure::GetLocation => Plain::Text(Map::get()?.show_user(name())?),
        Procedure::ShowTarget => Plain::Text(Map::get()?.show_address(name())?),
        Procedure::ShowCrossRoad => Plain::Text(Map::get()?.show_crossroads(name())?),
        Procedure::FindDestination => Plain::Text(Map::get()?.show_nearest(point())?),
    })
}

fn is_true(value: &Plain) -> bool {
    *value == Plain::Boolean(true)
}

/// Each value comes with whether it is a coordinate.
fn row<'a>(values: impl Iterator<Item = (&'a Plain, &'a Plain)>, separator: &str) -> String {
    let written = values.map(|(value, is_coordinate)| match value {
        Plain::Text(text) => format!("\"{text}\""),
        _ if is_true(is_coordinate) => coordinate::text(value.integer()),
        _ => value.integer().to_string(),
    });
    format!("({})", written.collect::<Vec<_>>().join(separator))
}
