//! EnderLang's words and symbols, as error recovery needs them.

use super::advice::{advice, translate};
use crate::syntax::{Filler, Grammar, Role, opener, token};

#[rustfmt::skip]
pub const KEYWORDS: &[&str] = &[
    "spawn", "the_end", "bedrock", "shulker_box", "chest", "crafting_table", "redstone_circuit", "beacon", "anvil",
    "item_frame", "emerald", "book", "book_and_quill", "redstone_torch", "banner_pattern", "map", "gold_nugget",
    "bundle", "structure", "lever_on", "lever_off", "true", "false", "firework_star", "book_item", "splash_potion",
    "diamond", "name_tag", "sign", "minecart", "armor_stand", "command_block", "repeater", "target", "hit", "miss",
    "jukebox", "disc", "default", "spawner", "exhausted", "note_block", "painting", "piston", "slime_block",
    "end_portal", "enchantment_table", "grindstone", "tripwire_hook", "ender_pearl", "totem_undying",
    "villager_request", "villager_offer", "hopper", "comparator", "observer", "cauldron", "book_shelf", "campfire",
    "barrel", "experience_bar", "smithing_table", "dispenser", "egg", "compass", "spidereye", "pumpkin",
    "rollercoaster", "coords", "inventory",
];

const FILLERS: &[Filler] = &[
    token(";"),
    token(")"),
    token("]"),
    token("hit"),
    Filler { text: "0", role: Role::Value },
    token(","),
    token(":"),
    token("="),
    token("->"),
    token("exhausted"),
    Filler { text: "emerald", role: Role::Type },
    Filler { text: "__", role: Role::Name },
    opener("("),
    Filler { text: "+", role: Role::Operator },
    token("}"),
    opener("{ }"),
    opener("{"),
    opener("["),
    opener("."),
    opener("structure"),
    opener("target"),
    opener("repeater"),
    opener("note_block"),
    opener("jukebox"),
    opener("disc"),
    opener("miss"),
    opener("spawner"),
    opener("grindstone"),
    opener("enchantment_table"),
    opener("beacon"),
    opener("anvil"),
    opener("spawn"),
    token("spawn {"),
    opener("chest"),
    opener("redstone_circuit"),
    opener("crafting_table"),
    opener("bedrock"),
    Filler { text: "villager_offer();", role: Role::Statement },
];

pub fn grammar() -> Grammar {
    Grammar {
        language: tree_sitter_craft::LANGUAGE_ENDERLANG.into(),
        queries: tree_sitter_craft::QUERIES_ENDERLANG,
        ignores_case: false,
        fillers: FILLERS,
        brackets: &[("{", "}"), ("(", ")"), ("[", "]")],
        line_stand_ins: &[
            "",
            "target (__) hit {",
            "}",
            "} miss {",
            "} exhausted (__)",
            "grindstone __() {",
            "jukebox (__) {",
            "disc __: { }",
            "disc __: {",
            "structure __ {",
            "spawn {",
        ],
        block_words: &[
            "{",
            "}",
            "repeater",
            "note_block",
            "spawn",
            "jukebox",
            "grindstone",
            "enchantment_table",
            "chest",
        ],
        keywords: KEYWORDS,
        telling_symbols: &[],
        starts_token,
        advice,
        translate,
        line_comment: "//",
        terminator: Some(";"),
        blames_refused_token: false,
        drops_strays: true,
    }
}

pub fn starts_token(text: &str) -> bool {
    text.starts_with("&&")
        || text.starts_with("||")
        || text
            .starts_with(|c: char| c.is_alphabetic() || c.is_ascii_digit() || "_+-–—−*/%!<>=()[]{},;:.\"'“".contains(c))
}
