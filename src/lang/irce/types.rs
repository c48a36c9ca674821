//! The types of IRCE, and those of its built-in functions.

use std::fmt;

use tpd_runtime::library::irce::Procedure;
use tpd_runtime::library::irce::coordinate::Axis;
use tpd_runtime::types::TypeId;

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

pub struct MapFunction {
    pub name: &'static str,
    pub procedure: Procedure,
    pub parameters: &'static [Type],
    pub result: Type,
}

pub static MAP_FUNCTIONS: [MapFunction; 7] = {
    use Type::*;
    const fn function(
        name: &'static str,
        procedure: Procedure,
        parameters: &'static [Type],
        result: Type,
    ) -> MapFunction {
        MapFunction { name, procedure, parameters, result }
    }
    [
        function("ShowOnMap", Procedure::ShowOnMap, &[Longitude, Latitude], Text),
        function("SearchLocation", Procedure::SearchLocation, &[Address], Truth),
        function("GetRoadSpeed", Procedure::GetRoadSpeed, &[Road], Integer),
        function("GetLocation", Procedure::GetLocation, &[User], Text),
        function("ShowTarget", Procedure::ShowTarget, &[Address], Text),
        function("ShowCrossRoad", Procedure::ShowCrossRoad, &[Crossroad], Truth),
        function("FindDestination", Procedure::FindDestination, &[Longitude, Latitude], Text),
    ]
};

pub fn map_function(name: &str) -> Option<&'static MapFunction> {
    MAP_FUNCTIONS.iter().find(|function| function.name == name)
}

pub fn is_built_in(name: &str) -> bool {
    name == PRINT || map_function(name).is_some()
}
