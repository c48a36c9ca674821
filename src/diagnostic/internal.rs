//! The apology for a fault of tpdc itself.

tpd_base::catalogue! {
    pub enum InternalMessage {
        H999 Failure { version: &'static str, place: String }
            tr "Özür dilerim, derleyicinin içinde bir şey ters gitti. Bu senin hatan değil."
                "Programını şu bilgiyle birlikte öğretmenine ya da derleyiciyi geliştirenlere iletir misin? \
                tpdc {version}, {place}"
            en "Sorry, something went wrong inside the compiler. It is not your fault."
                "Could you send your program to your teacher or to the compiler's developers, with this note? \
                tpdc {version}, {place}";
    }
}

impl InternalMessage {
    /// `place` tells the developers where it happened.
    pub fn at(place: String) -> Self {
        Self::Failure { version: env!("CARGO_PKG_VERSION"), place }
    }
}
