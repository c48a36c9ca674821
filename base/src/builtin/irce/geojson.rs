//! Reads the places of a GeoJSON text.

use serde_json::Value;

use super::geometry::{Point, Shape};
use super::place::{Place, Tags};
use crate::message::{Bilingual, phrase};

/// Features that are nowhere are left out. The error says what is wrong with the text.
pub fn places(text: &str) -> Result<Vec<Place>, Bilingual<String>> {
    let document: Value = serde_json::from_str(text).map_err(|error| {
        let (line, column) = (error.line(), error.column());
        phrase(
            format!("JSON yazımı {line}. satırın {column}. sütununda bozuluyor"),
            format!("its JSON breaks off at line {line}, column {column}"),
        )
    })?;
    let features = match &document["features"] {
        Value::Array(features) => features,
        _ if document["type"] == "Feature" => std::slice::from_ref(&document),
        _ => return Err(phrase("içinde `features` listesi yok", "it has no list of `features`")),
    };
    let mut places = Vec::new();
    for (feature, number) in features.iter().zip(1..) {
        let Some(shapes) = feature.as_object().and_then(|_| shapes(&feature["geometry"])) else {
            return Err(phrase(
                format!("{number}. öğenin geometrisi derece cinsinden boylam ve enlemlerden oluşmuyor"),
                format!("the geometry of feature {number} is not made of longitudes and latitudes in degrees"),
            ));
        };
        if !shapes.is_empty() {
            places.push(Place::new(&tags(&feature["properties"]), shapes));
        }
    }
    Ok(places)
}

/// Some exports keep OpenStreetMap's tags in an object of their own.
fn tags(properties: &Value) -> Tags {
    let entries = [properties, &properties["tags"]].into_iter().filter_map(Value::as_object).flatten();
    let is_nested = properties["tags"].is_object();
    let mut tags = Tags::new();
    for (key, value) in entries {
        let text = match value {
            Value::String(text) if !text.trim().is_empty() => text.trim().to_owned(),
            Value::Number(number) => number.to_string(),
            _ => continue,
        };
        tags.insert(key.clone(), text);
    }
    // Beside an editing history, `user` is whoever last edited the feature.
    let has_history = ["uid", "changeset"].iter().any(|key| properties.get(key).is_some());
    if has_history && !(is_nested && properties["tags"].get("user").is_some()) {
        tags.remove("user");
    }
    tags
}

fn shapes(geometry: &Value) -> Option<Vec<Shape>> {
    if geometry.is_null() {
        return Some(Vec::new());
    }
    let (kind, coordinates) = (geometry["type"].as_str()?, &geometry["coordinates"]);
    if kind == "GeometryCollection" {
        return Some(each(&geometry["geometries"], shapes)?.into_iter().flatten().collect());
    }
    let parts = match kind.strip_prefix("Multi") {
        Some(_) => coordinates.as_array()?,
        None => std::slice::from_ref(coordinates),
    };
    let line = |points: &Value| each(points, point).filter(|points| !points.is_empty());
    let shape = |part: &Value| match kind.trim_start_matches("Multi") {
        "Point" => point(part).map(Shape::Point),
        "LineString" => line(part).map(Shape::Line),
        "Polygon" => each(part, line).map(Shape::Area),
        _ => None,
    };
    parts.iter().filter(|part| !part.as_array().is_some_and(Vec::is_empty)).map(shape).collect()
}

fn each<T>(list: &Value, read: impl Fn(&Value) -> Option<T>) -> Option<Vec<T>> {
    list.as_array()?.iter().map(read).collect()
}

fn point(position: &Value) -> Option<Point> {
    let degrees = |index: usize, most: f64| position[index].as_f64().filter(|degrees| degrees.abs() <= most);
    Some(Point { longitude: degrees(0, 180.0)?, latitude: degrees(1, 90.0)? })
}
