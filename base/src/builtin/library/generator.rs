//! The generator xoshiro256++. It is spelled out because compiled code takes its steps in line, on this same state.

/// Until it is seeded, every word is zero. No seed and no step leads back there.
#[derive(Default)]
#[repr(transparent)]
pub struct Generator([u64; 4]);

impl Generator {
    pub const RESULT_ROTATION: u32 = 23;
    pub const SHIFT: u32 = 17;
    pub const STATE_ROTATION: u32 = 45;

    /// SplitMix64 spreads the seed over the state.
    pub(super) fn seeded(mut seed: u64) -> Self {
        Self([(); 4].map(|()| {
            seed = seed.wrapping_add(0x9E37_79B9_7F4A_7C15);
            let bits = (seed ^ (seed >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
            let bits = (bits ^ (bits >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
            bits ^ (bits >> 31)
        }))
    }

    #[inline]
    pub(super) fn is_seeded(&self) -> bool {
        self.0.iter().any(|&word| word != 0)
    }

    #[inline]
    pub(super) fn step(&mut self) -> u64 {
        let [a, b, c, d] = self.0;
        let (ac, bd) = (a ^ c, b ^ d);
        self.0 = [a ^ bd, b ^ ac, ac ^ (b << Self::SHIFT), bd.rotate_left(Self::STATE_ROTATION)];
        a.wrapping_add(d).rotate_left(Self::RESULT_ROTATION).wrapping_add(a)
    }
}

#[test]
fn it_agrees_with_an_independent_implementation() {
    use rand_xoshiro::Xoshiro256PlusPlus;
    use rand_xoshiro::rand_core::{RngCore, SeedableRng};

    for seed in [0, 1, 42, u64::MAX] {
        let (mut ours, mut theirs) = (Generator::seeded(seed), Xoshiro256PlusPlus::seed_from_u64(seed));
        assert!((0..1000).all(|_| ours.step() == theirs.next_u64()), "{seed}");
    }
}
