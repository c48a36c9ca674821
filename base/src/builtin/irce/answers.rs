//! The map that `IRCE_MAP` names, and the questions that a program can ask of it.

use std::collections::{BTreeMap, HashMap};
use std::path::Path;

use super::coordinate::{self, SECONDS_IN_DEGREE};
use super::geometry::{Point, Shape, nearest_integer};
use super::place::{Place, key, words};
use super::{IrceFault, geojson};
use crate::decode::decode;
use crate::host::{Host, OpenMode, locate, readable_name};
use crate::io::reason;
use crate::message::phrase;

/// A coordinate in whole seconds can be this far from the place that it means.
const SAME_SPOT_IN_METRES: f64 = 25.0;

pub struct Map {
    places: Vec<Place>,
    /// The positions of the roads through each [node](Point::node).
    roads_at: HashMap<[i64; 2], Vec<usize>>,
}

impl Map {
    pub fn read(host: &dyn Host) -> Result<Self, IrceFault> {
        let name = host.setting("IRCE_MAP").filter(|name| !name.is_empty()).ok_or(IrceFault::NoMap)?;
        let (path, mut bytes) = (|| readable_name(&name), Vec::new());
        (host.files().open(&locate(host.files(), Path::new(&name)), OpenMode::Read))
            .and_then(|mut file| file.read_to_end(&mut bytes))
            .map_err(|error| IrceFault::UnreadableMap { path: path(), reason: reason(&error) })?;
        let places =
            geojson::places(&decode(&bytes)).map_err(|reason| IrceFault::MalformedMap { path: path(), reason })?;
        let mut roads_at = HashMap::<_, Vec<_>>::new();
        for (position, road) in places.iter().enumerate().filter(|(_, place)| place.is_road) {
            road.points().for_each(|point| roads_at.entry(point.node()).or_default().push(position));
        }
        Ok(Self { places, roads_at })
    }

    fn named(&self, name: &str) -> impl Iterator<Item = &Place> {
        let wanted = key(name);
        self.places.iter().filter(move |place| place.keys.contains(&wanted))
    }

    /// The label of the nearest place that has one, its nearest point, and the metres to that.
    fn nearest(&self, point: Point) -> Option<(&str, Point, f64)> {
        let labelled = self.places.iter().filter_map(|place| Some((place.label.as_deref()?, &place.shapes)));
        let shapes = labelled.flat_map(|(label, shapes)| shapes.iter().map(move |shape| (label, shape)));
        let measured = shapes.map(|(label, shape)| {
            let nearest = shape.nearest(point);
            let metres = point.metres_to(nearest);
            // On the spot, a building says more than its street, and a small area more than the town around it.
            ((metres.max(SAME_SPOT_IN_METRES), shape.metres(), metres), (label, nearest, metres))
        });
        measured.reduce(|best, other| if other.0 < best.0 { other } else { best }).map(|(_, found)| found)
    }

    pub fn show_point(&self, point: Point) -> String {
        let here = self.nearest(point).filter(|&(_, _, metres)| metres <= SAME_SPOT_IN_METRES);
        mark(here.map(|(label, ..)| label), point)
    }

    pub fn show_nearest(&self, point: Point) -> Result<String, IrceFault> {
        let nothing = || IrceFault::NotOnMap { wanted: phrase("adı olan hiçbir yer", "place with a name") };
        let (label, nearest, metres) = self.nearest(point).ok_or_else(nothing)?;
        Ok(mark(Some(&format!("{label} ({metres:.0} m)")), nearest))
    }

    /// A place with this very name, or else the one that has all of these words and the fewest others.
    pub fn show_address(&self, address: &str) -> Result<String, IrceFault> {
        let wanted = words(address);
        let has_words = |place: &&Place| !wanted.is_empty() && wanted.iter().all(|word| place.words.contains(word));
        let by_words = || self.places.iter().filter(has_words).min_by_key(|place| place.words.len());
        let place = self.named(address).next().or_else(by_words).ok_or_else(|| missing("yer", "place", address))?;
        Ok(mark(place.label.as_deref(), place.centre()))
    }

    pub fn show_user(&self, name: &str) -> Result<String, IrceFault> {
        let find =
            |fits: &dyn Fn(&str) -> bool| self.places.iter().find(|place| place.user.as_deref().is_some_and(fits));
        let wanted = words(name);
        let place = find(&|user| user == name).or_else(|| find(&|user| words(user) == wanted));
        let place = place.ok_or_else(|| missing("kullanıcı", "user", name))?;
        Ok(mark(place.user.as_deref(), place.centre()))
    }

    /// Where the pieces of a road differ, the limit that holds for the greatest length.
    pub fn road_speed(&self, name: &str) -> Result<i64, IrceFault> {
        let mut pieces = self.named(name).filter(|place| place.is_road).peekable();
        pieces.peek().ok_or_else(|| missing("yol", "road", name))?;
        let mut lengths = BTreeMap::<i64, f64>::new();
        for (speed, shapes) in pieces.filter_map(|piece| Some((piece.speed?, &piece.shapes))) {
            *lengths.entry(speed).or_default() += shapes.iter().map(Shape::metres).sum::<f64>();
        }
        let longest = lengths.into_iter().rev().max_by(|(_, one), (_, other)| one.total_cmp(other));
        longest.map(|(speed, _)| speed).ok_or_else(|| IrceFault::UnknownSpeed { road: name.to_owned() })
    }

    /// A line for each point of the named road or place that two roads share.
    pub fn show_crossroads(&self, name: &str) -> Result<String, IrceFault> {
        let mut points = self.named(name).flat_map(Place::points).peekable();
        points.peek().ok_or_else(|| missing("yol ya da kavşak", "road or crossroad", name))?;
        let mut seen = std::collections::HashSet::new();
        let lines = points.filter(|point| seen.insert(point.node())).filter_map(|point| self.show_crossroad(point));
        Ok(lines.collect::<Vec<_>>().join("\n"))
    }

    fn show_crossroad(&self, point: Point) -> Option<String> {
        let mut roads = Vec::<&Place>::new();
        for piece in self.roads_at.get(&point.node())?.iter().map(|&position| &self.places[position]) {
            if !roads.iter().any(|road| road.is_same_road(piece)) {
                roads.push(piece);
            }
        }
        let labels: Vec<_> = roads.iter().map(|road| road.label.as_deref().unwrap_or("?")).collect();
        (labels.len() > 1).then(|| mark(Some(&labels.join(" × ")), point))
    }
}

fn missing(turkish: &str, english: &str, name: &str) -> IrceFault {
    let wanted = phrase(format!("`{name}` adında bir {turkish}"), format!("{english} named `{name}`"));
    IrceFault::NotOnMap { wanted }
}

fn mark(label: Option<&str>, Point { longitude, latitude }: Point) -> String {
    let label = label.map(|label| format!("{label}: ")).unwrap_or_default();
    let [east, north] =
        [longitude, latitude].map(|degrees| coordinate::text(nearest_integer(degrees * SECONDS_IN_DEGREE as f64)));
    format!("{label}{east},{north} https://www.openstreetmap.org/?mlat={latitude:.6}&mlon={longitude:.6}")
}
