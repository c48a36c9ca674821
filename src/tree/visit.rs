//! Walking over everything in a block.

use super::{Expression, ExpressionKind, Place, Statement, StatementKind};

impl Statement {
    /// The blocks directly inside this statement.
    pub fn blocks(&self) -> Vec<&[Statement]> {
        match &self.kind {
            StatementKind::If { arms, otherwise } => {
                arms.iter().map(|(_, body)| body).chain([otherwise]).map(Vec::as_slice).collect()
            }
            StatementKind::While { body, .. }
            | StatementKind::Repeat { body, .. }
            | StatementKind::For { body, .. } => {
                vec![body]
            }
            StatementKind::Numbered(blocks) => blocks.iter().map(Vec::as_slice).collect(),
            _ => Vec::new(),
        }
    }

    /// The expressions directly inside this statement.
    pub fn expressions(&self) -> Vec<&Expression> {
        use StatementKind::*;
        match &self.kind {
            Declare { lengths, .. } => lengths.iter().collect(),
            Initialise { value: one, .. } | Evaluate(one) | Show(one) | Jump(one) => vec![one],
            While { condition: one, .. } | Repeat { until: one, .. } => vec![one],
            If { arms, .. } => arms.iter().map(|(condition, _)| condition).collect(),
            For { from, to, .. } => vec![from, to],
            Break | Continue | Numbered(_) => Vec::new(),
            Return(value) => value.iter().collect(),
            Write { file, values } => file.iter().chain(values).collect(),
            Read { file, places } => file.iter().chain(places.iter().flat_map(Place::indexes)).collect(),
        }
    }
}

pub fn visit_statements<'a>(block: &'a [Statement], visit: &mut impl FnMut(&'a Statement)) {
    for statement in block {
        visit(statement);
        for inner in statement.blocks() {
            visit_statements(inner, visit);
        }
    }
}

pub fn visit_expressions<'a>(block: &'a [Statement], visit: &mut impl FnMut(&'a Expression)) {
    visit_statements(block, &mut |statement| {
        let mut pending = statement.expressions();
        while let Some(expression) = pending.pop() {
            visit(expression);
            pending.extend(expression.children());
        }
    });
}

/// Visits every place that is assigned to or read into.
pub fn visit_places<'a>(block: &'a [Statement], visit: &mut impl FnMut(&'a Place)) {
    visit_statements(block, &mut |statement| {
        if let StatementKind::Read { places, .. } = &statement.kind {
            places.iter().for_each(&mut *visit);
        }
    });
    visit_expressions(block, &mut |expression| {
        if let ExpressionKind::Assign { place, .. } = &expression.kind {
            visit(place);
        }
    });
}
