//! The types of IRCE, and those of its built-in functions.

use std::fmt;

use tpd_base::builtin::Builtin;
use tpd_base::builtin::irce::coordinate::Axis;
use tpd_base::types::TypeId;

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    Integer,
    Text,
    Address,
    Road,
    User,
    Crossroad,
    Longitude,
    Latitude,
    Array(Box<Type>),
    /// The type of each value of a point.
    Graph(Vec<Type>),
    /// Of a condition. No variable has it.
    Truth,
    /// The result of a function that returns no value.
    Nothing,
}

impl Type {
    /// A coordinate is a number of seconds, and a graph is one list of the values of all its points.
    pub fn lowered(&self) -> TypeId {
        match self {
            Self::Integer | Self::Longitude | Self::Latitude => TypeId::INTEGER,
            Self::Text | Self::Address | Self::Road | Self::User | Self::Crossroad => TypeId::TEXT,
            Self::Array(_) | Self::Graph(_) => TypeId::LIST,
            Self::Truth => TypeId::BOOLEAN,
            Self::Nothing => TypeId::VOID,
        }
    }

    pub fn is_text(&self) -> bool {
        self.lowered() == TypeId::TEXT
    }

    pub fn is_number(&self) -> bool {
        matches!(self, Self::Integer | Self::Truth)
    }

    pub fn axis(&self) -> Option<Axis> {
        match self {
            Self::Longitude => Some(Axis::Longitude),
            Self::Latitude => Some(Axis::Latitude),
            _ => None,
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Self::Integer => "INT",
            Self::Text => "STR",
            Self::Address => "ADDRESS",
            Self::Road => "ROAD",
            Self::User => "USER",
            Self::Crossroad => "CROSSROAD",
            Self::Longitude => "LONGITUDE",
            Self::Latitude => "LATITUDE",
            Self::Truth => "BOOLEAN",
            Self::Nothing => "NOTHING",
            Self::Array(element) => return write!(out, "ARRAY {element}"),
            Self::Graph(columns) => return write!(out, "GRAPH {}", spell(columns)),
        })
    }
}

pub fn spell(types: &[Type]) -> String {
    types.iter().map(Type::to_string).collect::<Vec<_>>().join(" ")
}

/// The one built-in function that does not ask the map.
pub const PRINT: &str = "Print";

/// A built-in function with IRCE's own types, which are finer than those of its row.
pub struct MapFunction {
    pub name: &'static str,
    pub builtin: Builtin,
    pub parameters: &'static [Type],
    pub result: Type,
}

pub static MAP_FUNCTIONS: [MapFunction; 7] = {
    use Type::*;
    const fn function(builtin: Builtin, parameters: &'static [Type], result: Type) -> MapFunction {
        let Some(name) = builtin.row().name else { panic!("a map function has a name") };
        MapFunction { name: name.spelling, builtin, parameters, result }
    }
    [
        function(Builtin::ShowOnMap, &[Longitude, Latitude], Text),
        function(Builtin::SearchLocation, &[Address], Truth),
        function(Builtin::GetRoadSpeed, &[Road], Integer),
        function(Builtin::GetLocation, &[User], Text),
        function(Builtin::ShowTarget, &[Address], Text),
        function(Builtin::ShowCrossRoad, &[Crossroad], Truth),
        function(Builtin::FindDestination, &[Longitude, Latitude], Text),
    ]
};

pub fn map_function(name: &str) -> Option<&'static MapFunction> {
    MAP_FUNCTIONS.iter().find(|function| function.name == name)
}

pub fn is_built_in(name: &str) -> bool {
    name == PRINT || map_function(name).is_some()
}
