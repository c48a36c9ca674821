//! The two functions that take the place of one that was cut.

use std::ops::Range;

use tpd_base::operator::{Arithmetic, Comparison};
use tpd_runtime::native::layout::Slot;

use super::frame::Frame;
use super::{FINISHED, dispatch};
use crate::ir::builder::Builder;
use crate::ir::{Constant, Edge, Exit, Function, FunctionId, Kind, Operation, Value, is_counted, kind_of};

fn with_signature_of(whole: &Function, frame: &Frame, name: String) -> Function {
    let parameters: Vec<_> = frame.parameters.iter().map(|&parameter| whole.variables[parameter]).collect();
    Function::new(name, None, &parameters, whole.results.clone())
}

/// What the program calls. It notices runaway recursion before the driver puts its frame on the stack.
pub fn front(whole: &Function, frame: &Frame, driver: FunctionId) -> Function {
    let mut front = with_signature_of(whole, frame, whole.name.clone());
    (front.site, front.shared_frame) = (whole.site, Some(frame.size));
    let mut code = Builder::at(&mut front, Function::ENTRY);
    let arguments = code.enter(Function::ENTRY);
    let results = code.emit(Operation::Call(driver), &arguments, &whole.results, None);
    code.exit(Exit::Return(results));
    front
}

/// `pieces` holds the first label of each. Between their calls, every slot of the frame has a value of its own.
pub fn driver(whole: &Function, frame: &Frame, pieces: &[(i64, FunctionId)]) -> Function {
    let mut driver = with_signature_of(whole, frame, format!("{}.driver", whole.name));
    let code = &mut Builder::at(&mut driver, Function::ENTRY);
    let arguments = code.enter(Function::ENTRY);
    let address = code.value(Operation::Frame(frame.size), &[], Kind::Word);
    let home = |variable| frame.homes[variable].expect("parameters and results are in the frame");
    let clear = |code: &mut Builder, slot, address, offset| {
        let initial = code.function.intern(Constant::initial(kind_of(slot)));
        code.emit(Operation::StoreLocal(slot, offset), &[address, initial], &[], None);
    };
    for (slot, bytes) in &frame.regions {
        for_each_slot(code, address, *slot, bytes, |code, address| clear(code, *slot, address, 0));
    }
    for (&parameter, argument) in frame.parameters.iter().zip(arguments) {
        let home = home(parameter);
        code.value(home.take(), &[address], kind_of(home.slot));
        code.emit(home.store(), &[address, argument], &[], None);
    }

    let (next, finished, start) = (code.function.new_block(&[Kind::Word]), code.new_block(), code.word(0));
    code.jump(next, &[start]);
    let label = code.enter(next)[0];
    let mut targets = vec![(FINISHED, finished)];
    for &(first_label, piece) in pieces {
        code.block = code.new_block();
        targets.push((first_label, code.block));
        let following = code.value(Operation::Call(piece), &[address, label], Kind::Word);
        code.jump(next, &[following]);
    }
    code.enter(next);
    dispatch(code, label, &targets);

    code.enter(finished);
    let mut results = Vec::new();
    for home in frame.results.iter().map(|&result| home(result)) {
        results.push(code.value(home.take(), &[address], kind_of(home.slot)));
        clear(code, home.slot, address, home.offset);
    }
    for (slot, bytes) in frame.regions.iter().filter(|(slot, _)| is_counted(kind_of(*slot))) {
        for_each_slot(code, address, *slot, bytes, |code, address| {
            code.value(Operation::TakeLocal(*slot, 0), &[address], kind_of(*slot));
        });
    }
    code.exit(Exit::Return(results));
    driver
}

/// A loop over the addresses of the slots in `bytes`, of which there is at least one.
fn for_each_slot(code: &mut Builder, frame: Value, slot: Slot, bytes: &Range<u32>, body: impl Fn(&mut Builder, Value)) {
    let (round, after) = (code.function.new_block(&[Kind::Word]), code.new_block());
    let (start, step) = (code.word(bytes.start.into()), code.word(slot.size().into()));
    code.jump(round, &[start]);
    let offset = code.enter(round)[0];
    let address = code.wrapping(Arithmetic::Add, frame, offset);
    body(code, address);
    let following = code.wrapping(Arithmetic::Add, offset, step);
    let goes_on = code.compare_to(Comparison::Less, following, bytes.end.into());
    code.exit(Exit::Branch(goes_on, [Edge { target: round, arguments: vec![following] }, Edge::to(after)]));
    code.enter(after);
}
