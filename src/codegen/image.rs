//! What the runtime is told about a program, and the functions through which it starts.

use std::mem::offset_of;

use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{InstBuilder, MemFlagsData};
use cranelift_module::{DataDescription, DataId, FuncId, Linkage};
use tpd_runtime::native::image::{self, Context, Image, Positions};

use super::VALID;
use super::hide_source::hide_source;
use super::unit::{Callee, Destination, Returns, Unit};
use crate::ir::FunctionId;

enum Pointer {
    Function(FuncId),
    Data(DataId),
}

impl Unit<'_> {
    pub fn define_image(&mut self, functions: Vec<(FunctionId, Returns)>) -> DataId {
        let job = self.job;
        let (functions, returns): (Vec<_>, _) = functions.into_iter().unzip();
        let mut positions = Positions {
            files: job.files.to_vec(),
            is_source_hidden: false,
            language: job.language,
            heeds_environment: self.destination == Destination::Object,
            function_names: job.module.source_names.clone(),
            sites: job.module.sites.all.values().copied().collect(),
            returns,
        };
        if job.hides_source {
            hide_source(&mut positions);
        }
        let positions = image::encode(&positions);
        let types = image::encode(&job.module.types);
        let mut bytes = vec![0; size_of::<Image>()];
        for (offset, encoded) in
            [(offset_of!(Image, types_length), &types), (offset_of!(Image, positions_length), &positions)]
        {
            bytes[offset..][..8].copy_from_slice(&encoded.len().to_ne_bytes());
        }
        let adapters = job.module.adapters.iter().map(|&(ty, adapter)| (ty.0 as usize, adapter));
        let adapters = self.function_table(job.module.types.ids().count(), adapters);
        let functions = self.function_table(functions.len(), functions.into_iter().enumerate());
        let pointers = vec![
            (offset_of!(Image, entry), Pointer::Function(self.define_entry())),
            (offset_of!(Image, context), Pointer::Data(self.state.id)),
            (offset_of!(Image, types), Pointer::Data(self.data(types, Vec::new()))),
            (offset_of!(Image, positions), Pointer::Data(self.data(positions, Vec::new()))),
            (offset_of!(Image, functions), Pointer::Data(functions)),
            (offset_of!(Image, adapters), Pointer::Data(adapters)),
        ];
        self.state.define(self.output);
        self.data(bytes, pointers)
    }

    fn function_table(&mut self, length: usize, entries: impl Iterator<Item = (usize, FunctionId)>) -> DataId {
        let pointers =
            entries.map(|(index, id)| (8 * index, Pointer::Function(self.declare(Callee::Program(id))))).collect();
        self.data(vec![0; 8 * length], pointers)
    }

    fn data(&mut self, bytes: Vec<u8>, pointers: Vec<(usize, Pointer)>) -> DataId {
        let mut data = DataDescription::new();
        data.define(bytes.into());
        data.set_align(8);
        for (offset, pointer) in pointers {
            match pointer {
                Pointer::Function(id) => {
                    let function = self.output.declare_func_in_data(id, &mut data);
                    data.write_function_addr(offset as u32, function);
                }
                Pointer::Data(id) => {
                    let target = self.output.declare_data_in_data(id, &mut data);
                    data.write_data_addr(offset as u32, target, 0);
                }
            }
        }
        let id = self.output.declare_anonymous_data(false, false).expect(VALID);
        self.output.define_data(id, &data).expect(VALID);
        id
    }

    /// The function that the runtime calls. It marks where the list of calls ends.
    fn define_entry(&mut self) -> FuncId {
        let id = self.output.declare_function("entry", Linkage::Local, &self.c_signature(&[], &[])).expect(VALID);
        self.define(id, |unit, builder| {
            let (state, frame) = (unit.address_of(builder, unit.state.id), builder.ins().get_frame_pointer(I64));
            builder.ins().store(MemFlagsData::trusted(), frame, state, offset_of!(Context, entry_frame) as i32);
            unit.call(builder, Callee::Program(unit.job.module.entry), &[]);
            builder.ins().return_(&[]);
        });
        id
    }

    pub fn define_main(&mut self, image: DataId) {
        let start = self.output.declare_function(image::START, Linkage::Import, &self.c_signature(&[I64], &[I32]));
        let main = self.output.declare_function("main", Linkage::Export, &self.c_signature(&[], &[I32]));
        self.define(main.expect(VALID), |unit, builder| {
            let (image, start) = (unit.address_of(builder, image), unit.import(start.expect(VALID), builder.func));
            let call = builder.ins().call(start, &[image]);
            let status = builder.inst_results(call)[0];
            builder.ins().return_(&[status]);
        });
    }
}
