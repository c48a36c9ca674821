//! Which types the forms in a template's row stand for.

use tpd_base::builtin::Form;
use tpd_base::types::{Type, TypeId, Types};

/// Whether an argument can have this type, as far as its form and the type of the `first` argument tell. A dynamic one
/// always can.
pub fn admits(form: Form, ty: TypeId, first: TypeId, types: &Types) -> bool {
    let is_ordered = |ty: TypeId| ty.is_number() || matches!(ty, TypeId::CHARACTER | TypeId::TEXT | TypeId::DYNAMIC);
    let is_collection_of = |holds: &dyn Fn(TypeId) -> bool| match types[ty] {
        Type::Array { element, .. } => holds(element),
        _ => ty == TypeId::LIST,
    };
    let is_letters = matches!(ty, TypeId::TEXT | TypeId::CHARACTER);
    match form {
        _ if ty == TypeId::DYNAMIC => true,
        Form::Sequence => ty == TypeId::TEXT || is_collection_of(&|_| true),
        Form::Sortable => ty == TypeId::TEXT || is_collection_of(&is_ordered),
        Form::Ranking => is_collection_of(&is_ordered),
        Form::Printables => is_collection_of(&|element| types.has_text(element)),
        Form::Letters => is_letters,
        Form::Sought if first == TypeId::TEXT => is_letters,
        Form::Sought => types.is_comparable(ty),
        Form::Number => ty.is_number(),
        Form::Ordered => is_ordered(ty),
        Form::Printable => types.has_text(ty),
        Form::Comparator => matches!(&types[ty], Type::Function { parameters, .. } if parameters.len() == 2),
        _ => true,
    }
}

/// Whether the choice of template depends on the argument's type, so that a dynamic one has to be looked into.
pub fn decides(form: Form, first: TypeId) -> bool {
    match form {
        Form::Sought => first == TypeId::TEXT,
        Form::Element | Form::Printable | Form::Comparator | Form::Any => false,
        _ => form.ty().is_none(),
    }
}
