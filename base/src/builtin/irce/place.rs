//! A feature of the map, and what its OpenStreetMap tags mean.

use std::collections::BTreeMap;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::geometry::{Point, Shape, nearest_integer};

pub type Tags = BTreeMap<String, String>;

const NAME_TAGS: &[&str] =
    &["name", "alt_name", "short_name", "official_name", "int_name", "ref", "int_ref", "nat_ref"];

/// The limits, in km/h, for which Turkey's kinds of road stand.
const IMPLIED_SPEEDS: &[(&str, i64)] = &[("TR:urban", 50), ("TR:rural", 90), ("TR:motorway", 120)];

/// Each unit in km/h.
const SPEED_UNITS: &[(&str, f64)] =
    &[("", 1.0), ("km/h", 1.0), ("kmh", 1.0), ("kph", 1.0), ("mph", 1.609_344), ("knots", 1.852)];

pub struct Place {
    /// What a person calls it: its name, its address or its number.
    pub label: Option<String>,
    /// The [`key`] of each of its names and numbers.
    pub keys: Vec<String>,
    /// The [`words`] of its names and of its address.
    pub words: Vec<String>,
    pub user: Option<String>,
    pub is_road: bool,
    /// In km/h.
    pub speed: Option<i64>,
    /// Not empty.
    pub shapes: Vec<Shape>,
}

impl Place {
    pub fn new(tags: &Tags, shapes: Vec<Shape>) -> Self {
        let values = |wanted: fn(&str) -> bool| tags.iter().filter(move |(tag, _)| wanted(tag)).map(|(_, value)| value);
        let names = || values(|tag| NAME_TAGS.contains(&tag) || tag.starts_with("name:"));
        let address = || values(|tag| tag.starts_with("addr:"));
        let street = tags.get("addr:street").map(|street| match tags.get("addr:housenumber") {
            Some(number) => format!("{street} {number}"),
            None => street.clone(),
        });
        let is_point = shapes.iter().all(|shape| matches!(shape, Shape::Point(_)));
        Self {
            label: tags.get("name").cloned().or(street).or_else(|| names().chain(address()).next().cloned()),
            keys: names().flat_map(|list| list.split(';')).map(key).filter(|key| !key.is_empty()).collect(),
            words: names().chain(address()).flat_map(|text| words(text)).collect(),
            user: tags.get("user").filter(|_| is_point).cloned(),
            is_road: tags.contains_key("highway") && !is_point,
            speed: tags.get("maxspeed").and_then(|list| list.split(';').filter_map(speed).min()),
            shapes,
        }
    }

    pub fn points(&self) -> impl Iterator<Item = Point> {
        self.shapes.iter().flat_map(Shape::points).copied()
    }

    /// The centre of its largest part.
    pub fn centre(&self) -> Point {
        let largest = self.shapes.iter().rev().max_by(|one, other| one.metres().total_cmp(&other.metres()));
        largest.unwrap_or(&self.shapes[0]).centre()
    }

    /// A road is drawn in many pieces, which share a name or a number.
    pub fn is_same_road(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || self.keys.iter().any(|key| other.keys.contains(key))
    }
}

/// In lower case and without Turkish letters or other accents.
pub fn words(text: &str) -> Vec<String> {
    let letters = text.nfd().filter(|&letter| !is_combining_mark(letter)).flat_map(char::to_lowercase);
    let plain: String = letters.map(|letter| if letter == 'ı' { 'i' } else { letter }).collect();
    plain.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

/// The same for `D-750`, `D 750` and `d750`.
pub fn key(text: &str) -> String {
    words(text).concat()
}

fn speed(tag: &str) -> Option<i64> {
    let tag = tag.trim();
    if let Some(&(_, speed)) = IMPLIED_SPEEDS.iter().find(|(kind, _)| kind.eq_ignore_ascii_case(tag)) {
        return Some(speed);
    }
    let tag = tag.split_once(":zone").map_or(tag, |(_, limit)| limit.trim_start_matches(':'));
    let (number, unit) =
        tag.split_at(tag.find(|digit: char| !digit.is_ascii_digit() && digit != '.').unwrap_or(tag.len()));
    let (_, factor) = SPEED_UNITS.iter().find(|(name, _)| name.eq_ignore_ascii_case(unit.trim()))?;
    Some(nearest_integer(number.parse::<f64>().ok()? * factor)).filter(|&speed| speed > 0)
}
