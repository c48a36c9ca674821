//! The built-in functions of IRCE: coordinates, the written form of arrays and graphs, and the answers of the map.

mod answers;
pub mod coordinate;
mod geojson;
mod geometry;
mod messages;
mod place;

pub(super) use self::answers::Map;
use self::coordinate::Axis;
use self::geometry::Point;
pub use self::messages::IrceFault;
use super::{Environment, Plain};

type Answer<T = String> = Result<T, IrceFault>;

/// The file is read when it is first needed, and once.
fn map(Environment { io, map, .. }: &mut Environment) -> Answer<&Map> {
    map.get_or_insert_with(|| Map::read(io.host()).map(Box::new)).as_deref().map_err(Clone::clone)
}

pub(super) fn show_on_map(environment: &mut Environment, longitude: i64, latitude: i64) -> Answer {
    Ok(map(environment)?.show_point(Point::of_seconds(longitude, latitude)))
}

pub(super) fn search_location(environment: &mut Environment, address: &str) -> Answer {
    Ok(map(environment)?.show_address(address).unwrap_or_default())
}

pub(super) fn road_speed(environment: &mut Environment, road: &str) -> Answer<i64> {
    map(environment)?.road_speed(road)
}

pub(super) fn show_user(environment: &mut Environment, user: &str) -> Answer {
    map(environment)?.show_user(user)
}

pub(super) fn show_target(environment: &mut Environment, address: &str) -> Answer {
    map(environment)?.show_address(address)
}

pub(super) fn show_crossroads(environment: &mut Environment, road: &str) -> Answer {
    map(environment)?.show_crossroads(road)
}

pub(super) fn find_destination(environment: &mut Environment, longitude: i64, latitude: i64) -> Answer {
    map(environment)?.show_nearest(Point::of_seconds(longitude, latitude))
}

fn axis(is_longitude: bool) -> Axis {
    if is_longitude { Axis::Longitude } else { Axis::Latitude }
}

pub(super) fn coordinate_of_parts(
    is_longitude: bool,
    is_negative: bool,
    degrees: i64,
    minutes: i64,
    seconds: i64,
) -> Answer<i64> {
    axis(is_longitude).of_parts(is_negative, [degrees, minutes, seconds])
}

pub(super) fn coordinate_of_text(is_longitude: bool, text: &str) -> Answer<i64> {
    axis(is_longitude).of_text(text)
}

pub(super) fn array_text(are_coordinates: bool, elements: &[Plain]) -> String {
    row(elements.iter().map(|value| (value, are_coordinates)), " ")
}

pub(super) fn graph_text(columns: &[Plain], values: &[Plain]) -> String {
    let are_coordinates = || columns.iter().map(|column| *column == Plain::Boolean(true));
    let rows = values.chunks(columns.len()).map(|values| row(values.iter().zip(are_coordinates()), ","));
    rows.collect::<Vec<_>>().join(" ")
}

/// Each value comes with whether it is a coordinate.
fn row<'a>(values: impl Iterator<Item = (&'a Plain, bool)>, separator: &str) -> String {
    let written = values.map(|(value, is_coordinate)| match *value {
        Plain::Text(ref text) => format!("\"{text}\""),
        Plain::Integer(seconds) if is_coordinate => coordinate::text(seconds),
        Plain::Integer(integer) => integer.to_string(),
        _ => unreachable!("IRCE's arrays and graphs hold integers and texts"),
    });
    format!("({})", written.collect::<Vec<_>>().join(separator))
}

pub(super) fn division_by_zero() -> IrceFault {
    IrceFault::DivisionByZero
}

pub(super) fn missing_result(function: &str) -> IrceFault {
    IrceFault::MissingResult { name: function.to_owned() }
}
