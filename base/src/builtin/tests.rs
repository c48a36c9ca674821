//! Tests of the table as a whole, and of calls through it.

use std::sync::Arc;

use super::{Builtin, Environment, Namespace, Plain};
use crate::host::MemoryHost;
use crate::io::Io;

/// The result, or the code of the run-time error.
fn call(builtin: Builtin, arguments: &[Plain], environment: &mut Environment) -> Result<Plain, &'static str> {
    let outcome = builtin.call(arguments, Some(environment)).expect("the arguments fit the row");
    outcome.map_err(|error| error.into_fault(&mut environment.io).map_or("input or output", |fault| fault.code()))
}

fn environment(host: &Arc<MemoryHost>) -> Environment {
    Environment::new(Io::new(host.clone()))
}

#[test]
fn signatures_are_spelled_from_the_rows() {
    let signatures: Vec<_> =
        Builtin::named_in(Namespace::Tpd).map(|(builtin, name)| builtin.row().signature(name.spelling)).collect();
    for expected in ["boyu(dizi | yazı -> tamsayı)", "aç(yazı yol, yazı kip -> dosya)", "kapat(dosya)"] {
        assert!(signatures.iter().any(|signature| signature == expected), "{expected} is not in {signatures:?}");
    }
}

#[test]
fn a_pure_function_needs_no_environment_and_one_with_effects_does() {
    assert_eq!(Builtin::SquareRoot.call(&[Plain::Real(9.0)], None).and_then(Result::ok), Some(Plain::Real(3.0)));
    assert!(Builtin::Close.call(&[Plain::File(1)], None).is_none());
    assert_eq!(call(Builtin::SquareRoot, &[Plain::Real(-1.0)], &mut environment(&Arc::default())), Err("H405"));
}

#[test]
fn the_map_comes_from_the_host() {
    let (host, road) = (Arc::new(MemoryHost::default()), [Plain::Text("D 1".to_owned())]);
    assert_eq!(call(Builtin::GetRoadSpeed, &road, &mut environment(&host)), Err("H830"));
    host.set("IRCE_MAP", "harita.geojson");
    assert_eq!(call(Builtin::GetRoadSpeed, &road, &mut environment(&host)), Err("H831"));
    host.put_file(
        "harita.geojson",
        r#"{"type": "Feature", "properties": {"highway": "trunk", "ref": "D 1", "maxspeed": "90"},
            "geometry": {"type": "LineString", "coordinates": [[32, 39], [33, 39]]}}"#,
    );
    assert_eq!(call(Builtin::GetRoadSpeed, &road, &mut environment(&host)), Ok(Plain::Integer(90)));
}

#[test]
fn a_tupdil_error_prints_its_line() {
    let host = Arc::new(MemoryHost::default());
    let (mut environment, text) = (environment(&host), |text: &str| Plain::Text(text.to_owned()));
    assert_eq!(call(Builtin::TupdilRead, &[text(""), text("a"), Plain::Integer(4)], &mut environment), Err("H629"));
    assert_eq!((environment.io.flush_all(), host.screen()), (Ok(()), "Runtime error at line 4.\n".to_owned()));
}
