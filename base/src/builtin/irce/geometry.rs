//! Points, lines and areas on the Earth, and the distances between them.

use super::coordinate::SECONDS_IN_DEGREE;

const EARTH_RADIUS_IN_METRES: f64 = 6_371_000.0;

/// In degrees.
#[derive(Clone, Copy)]
pub struct Point {
    pub longitude: f64,
    pub latitude: f64,
}

pub enum Shape {
    Point(Point),
    /// Not empty.
    Line(Vec<Point>),
    /// The outline, then the holes. None is empty.
    Area(Vec<Vec<Point>>),
}

impl Point {
    pub fn of_seconds(longitude: i64, latitude: i64) -> Self {
        let degrees = |seconds: i64| seconds as f64 / SECONDS_IN_DEGREE as f64;
        Self { longitude: degrees(longitude), latitude: degrees(latitude) }
    }

    /// The same for points that OpenStreetMap, which keeps seven decimals, does not tell apart.
    pub fn node(self) -> [i64; 2] {
        [self.longitude, self.latitude].map(|degrees| nearest_integer(degrees * 1e7))
    }

    /// Along a great circle.
    pub fn metres_to(self, other: Self) -> f64 {
        let haversine = |degrees: f64| (degrees.to_radians() / 2.0).sin().powi(2);
        let narrowing = self.latitude.to_radians().cos() * other.latitude.to_radians().cos();
        let whole = haversine(other.latitude - self.latitude) + narrowing * haversine(other.longitude - self.longitude);
        2.0 * EARTH_RADIUS_IN_METRES * whole.sqrt().min(1.0).asin()
    }

    fn towards(self, other: Self, share: f64) -> Self {
        Self {
            longitude: self.longitude + share * (other.longitude - self.longitude),
            latitude: self.latitude + share * (other.latitude - self.latitude),
        }
    }

    fn nearest_between(self, start: Self, end: Self) -> Self {
        let narrowing = self.latitude.to_radians().cos();
        let offset = |point: Self| ((point.longitude - start.longitude) * narrowing, point.latitude - start.latitude);
        let ((x, y), (along_x, along_y)) = (offset(self), offset(end));
        let square = along_x * along_x + along_y * along_y;
        if square == 0.0 { start } else { start.towards(end, ((x * along_x + y * along_y) / square).clamp(0.0, 1.0)) }
    }

    /// Whether a line from here to the west crosses the segment.
    fn is_east_of(self, start: Self, end: Self) -> bool {
        let share = (self.latitude - start.latitude) / (end.latitude - start.latitude);
        (start.latitude > self.latitude) != (end.latitude > self.latitude)
            && start.towards(end, share).longitude < self.longitude
    }
}

#[expect(clippy::cast_possible_truncation, reason = "a measure on a map that is out of range may well saturate")]
pub fn nearest_integer(measure: f64) -> i64 {
    measure.round() as i64
}

fn segments(points: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    points.windows(2).map(|pair| (pair[0], pair[1]))
}

impl Shape {
    pub fn points(&self) -> &[Point] {
        match self {
            Self::Point(point) => std::slice::from_ref(point),
            Self::Line(points) => points,
            Self::Area(rings) => &rings[0],
        }
    }

    pub fn metres(&self) -> f64 {
        segments(self.points()).map(|(start, end)| start.metres_to(end)).sum()
    }

    /// Where its mark goes: halfway along a line, or in the middle of an area's bounds.
    pub fn centre(&self) -> Point {
        let points = self.points();
        if let Self::Area(_) = self {
            let corner = |pick: fn(f64, f64) -> f64| {
                points.iter().fold(points[0], |corner, point| Point {
                    longitude: pick(corner.longitude, point.longitude),
                    latitude: pick(corner.latitude, point.latitude),
                })
            };
            return corner(f64::min).towards(corner(f64::max), 0.5);
        }
        let mut left = self.metres() / 2.0;
        for (start, end) in segments(points) {
            let length = start.metres_to(end);
            if left < length {
                return start.towards(end, left / length);
            }
            left -= length;
        }
        points[0]
    }

    /// The point of this shape that is nearest to `point`.
    pub fn nearest(&self, point: Point) -> Point {
        if let Self::Area(rings) = self {
            let edges = rings.iter().flat_map(|ring| segments(ring));
            if edges.filter(|&(start, end)| point.is_east_of(start, end)).count() % 2 == 1 {
                return point;
            }
        }
        let candidates = segments(self.points()).map(|(start, end)| point.nearest_between(start, end));
        let nearest = candidates.min_by(|&one, &other| point.metres_to(one).total_cmp(&point.metres_to(other)));
        nearest.unwrap_or(self.points()[0])
    }
}
