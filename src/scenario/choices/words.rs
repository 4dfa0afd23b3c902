//! The settings whose value is one of a few words.

use crate::keyword::keywords;

keywords! {
    pub enum View {
        #[default]
        Explore = "explore",
        Start = "start",
        Bounds = "bounds",
        Experiment = "experiment",
        Network = "network",
        Lifting = "lifting",
        Learn = "learn",
        Examples = "examples",
        Handout = "handout",
        Worksheet = "worksheet",
        AnswerKey = "answer-key",
        Distances = "distances",
    }
}

keywords! {
    pub enum Stage {
        #[default]
        Encode = "encode",
        Channel = "channel",
        Interpolate = "interpolate",
        Recover = "recover",
        List = "list",
    }
}

keywords! {
    pub enum Mode {
        #[default]
        Page = "page",
        Present = "present",
        Embed = "embed",
    }
}

keywords! {
    pub enum Notation {
        #[default]
        Integer = "integer",
        Polynomial = "polynomial",
        Power = "power",
        Vector = "vector",
    }
}

keywords! {
    pub enum Switch {
        #[default]
        Off = "off",
        On = "on",
    }
}

keywords! {
    pub enum Payload {
        #[default]
        Text = "text",
        Picture = "picture",
    }
}

keywords! {
    pub enum RateAxis {
        #[default]
        Packet = "packet",
        Symbol = "symbol",
    }
}

keywords! {
    pub enum Scale {
        #[default]
        Linear = "linear",
        Log = "log",
    }
}

keywords! {
    pub enum Lesson {
        #[default]
        None = "none",
        Vectors = "vectors",
        Linearized = "linearized",
        Subspaces = "subspaces",
        Damage = "damage",
        Unique = "unique",
        Interpolation = "interpolation",
        Recovery = "recovery",
        Folding = "folding",
    }
}

keywords! {
    pub enum Challenge {
        #[default]
        None = "none",
        Break = "break",
        Survive = "survive",
        Twins = "twins",
        Smear = "smear",
    }
}
