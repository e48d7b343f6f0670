//! How each language spells the model, and what it means there, as its reference says.

use super::model::Op;

/// In a template, `#0`, `#1` and so on stand for the parts that are named here.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Op(Op),
    /// The types, the globals, the routines, the main block.
    Program,
    Comment,
    /// The element's type.
    ArrayType,
    /// The name, the fields, the methods, the maker's parameters, the maker's stores.
    RecordType,
    /// The same.
    RecordMaker,
    /// The name.
    RecordName,
    /// The name, the type; as for `Param` and `SharedParam`.
    FieldType,
    /// The name; as for `Var`.
    FieldStore,
    /// The type's name, the type, the element's type.
    ArrayMaker,
    Param,
    SharedParam,
    /// The name, the parameters, the body, the result's type; as for the next three.
    Function,
    Procedure,
    Method,
    VoidMethod,
    Var,
    Text,
    /// The values, the type's name.
    Array,
    /// The values with their fields' names, the type's name, the values alone.
    Record,
    /// The name, the value.
    FieldValue,
    Index,
    Field,
    Increment,
    /// The name, the arguments.
    Call,
    /// The name, the type, the value, the rest of the block.
    Let,
    Assign,
    AddTo,
    Push,
    /// The call as an expression, the name, the arguments.
    Do,
    Print,
    If,
    Switch,
    /// The counter, the bound, the body; as for `FixedLoop`, whose bound is a literal.
    Loop,
    FixedLoop,
    Break,
    Continue,
    Return,
    Leave,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Passing {
    ByValue,
    CopiedBack,
    ByReference,
}

#[derive(Clone, Copy, PartialEq)]
pub enum NonFinite {
    Allowed,
    FaultsIfPrinted,
    Faults,
}

#[derive(Clone, Copy)]
pub struct Dialect {
    /// Gives `""` for what the language lacks. Its flag picks one of two ways to write the same program.
    templates: fn(Form, bool) -> &'static str,
    pub is_variant: bool,
    /// Integer, float, truth value, text and set.
    pub type_names: [&'static str; 5],
    pub field_separator: &'static str,
    pub accepts_name: fn(&str) -> bool,
    pub truths: [&'static str; 2],
    /// What opens, separates and closes an array as it prints, and then a set.
    pub notation: [[&'static str; 3]; 2],
    pub float_layout: fn(f64) -> String,
    /// `None` if its integers are floats.
    pub bits: Option<u32>,
    pub floors: bool,
    pub non_finite: NonFinite,
    pub passing: Passing,
    pub has_globals: bool,
    pub shares_arrays: bool,
    pub shares_records: bool,
    /// To read `a[i]`, it evaluates `i` before it looks at `a`.
    pub reads_variable_last: bool,
    pub break_leaves_switch: bool,
}

impl Dialect {
    pub fn new(extension: &str, is_variant: bool) -> Dialect {
        let craftcode = Dialect {
            templates: craftcode,
            is_variant,
            type_names: ["coord", "exactcoord", "lampara", "libro", "inventario"],
            field_separator: ", ",
            accepts_name: |_| true,
            truths: ["Apagado", "Encendido"],
            notation: [["[", ", ", "]"], ["{: ", ", ", " :}"]],
            float_layout: plain_layout,
            bits: Some(64),
            floors: true,
            non_finite: NonFinite::FaultsIfPrinted,
            passing: Passing::ByValue,
            has_globals: true,
            shares_arrays: false,
            shares_records: false,
            reads_variable_last: false,
            break_leaves_switch: true,
        };
        let usual = Dialect {
            field_separator: " ",
            truths: ["false", "true"],
            notation: [["[", ", ", "]"], ["{", ", ", "}"]],
            floors: false,
            non_finite: NonFinite::Allowed,
            ..craftcode
        };
        match extension {
            "mcr" => craftcode,
            "jc" => Dialect {
                templates: javacraft,
                type_names: ["int", "double", "bool", "string", ""],
                // Case makes no difference there.
                accepts_name: |name| {
                    name.is_ascii() && name == name.to_lowercase() && !["match", "int"].contains(&name)
                },
                float_layout: java_layout,
                bits: Some(32),
                shares_arrays: true,
                break_leaves_switch: false,
                ..usual
            },
            "edlg" => Dialect {
                templates: enderlang,
                type_names: ["emerald", "gold_nugget", "redstone_torch", "book_and_quill", "banner_pattern"],
                passing: Passing::CopiedBack,
                ..usual
            },
            "ls" => Dialect {
                templates: librescript,
                type_names: ["numero", "numero", "booleano", "texto", ""],
                truths: ["falso", "verdadero"],
                notation: [["", ",", ""]; 2],
                float_layout: script_layout,
                bits: None,
                shares_records: true,
                reads_variable_last: true,
                ..usual
            },
            _ => Dialect {
                templates: firelink,
                type_names: ["humanity", "hollow", "bonfire", "<200>-miracle", "armor of type humanity"],
                field_separator: ", ",
                accepts_name: |name| name.is_ascii() && name.starts_with(char::is_lowercase),
                truths: ["unlit", "lit"],
                notation: [["<$", ", ", "$>"], ["{$", ", ", "$}"]],
                float_layout: |value| plain_layout(value + 0.0),
                bits: Some(32),
                non_finite: NonFinite::Faults,
                passing: Passing::ByReference,
                has_globals: false,
                shares_records: is_variant,
                reads_variable_last: true,
                ..usual
            },
        }
    }

    pub fn template(&self, form: Form) -> &'static str {
        (self.templates)(form, self.is_variant)
    }

    pub fn has(&self, form: Form) -> bool {
        !self.template(form).is_empty()
    }
}

pub fn plain_layout(value: f64) -> String {
    if value.fract() == 0.0 { format!("{value}.0") } else { value.to_string() }
}

fn java_layout(value: f64) -> String {
    match format!("{value:e}").split_once('e') {
        None => value.to_string().replace("inf", "Infinity"),
        _ if value == 0.0 || (1e-3..1e7).contains(&value.abs()) => plain_layout(value),
        Some((digits, power)) => format!("{digits}{}E{power}", if digits.contains('.') { "" } else { ".0" }),
    }
}

fn script_layout(value: f64) -> String {
    if value == 0.0 || !value.is_finite() || (1e-6..1e21).contains(&value.abs()) {
        return (value + 0.0).to_string().replace("inf", "Infinity");
    }
    format!("{value:e}").replace('e', "e+").replace("+-", "-")
}

/// What most of them have in common.
fn like_c(form: Form) -> &'static str {
    match form {
        Form::Op(Op::Add | Op::Concat | Op::ConcatShown) => "(#0 + #1)",
        Form::Op(Op::Subtract) => "(#0 - #1)",
        Form::Op(Op::Multiply) => "(#0 * #1)",
        Form::Op(Op::Quotient | Op::Divide) => "(#0 / #1)",
        Form::Op(Op::Remainder) => "(#0 % #1)",
        Form::Op(Op::Negate) => "(-#0)",
        Form::Op(Op::Less) => "(#0 < #1)",
        Form::Op(Op::AtLeast) => "(#0 >= #1)",
        Form::Op(Op::Equal) => "(#0 == #1)",
        Form::Op(Op::Unequal) => "(#0 != #1)",
        Form::Op(Op::And) => "(#0 && #1)",
        Form::Op(Op::Or) => "(#0 || #1)",
        Form::Op(Op::Not) => "(!#0)",
        Form::Op(Op::ToFloat) => "(#0 * 1.0)",
        Form::Program => "#0#1#2#3",
        Form::Comment => "// #0",
        Form::ArrayType => "#0[]",
        Form::Param => "#1 #0",
        Form::Var | Form::RecordName => "#0",
        Form::Text => "\"#0\"",
        Form::Array => "[#0]",
        Form::Record => "{ #0 }",
        Form::FieldValue => "#0: #1",
        Form::Index => "#0[#1]",
        Form::Field => "#0.#1",
        Form::Increment => "(++#0)",
        Form::Call => "#0(#1)",
        Form::Let => "#1 #0 = #2;\n#3",
        Form::Assign => "#0 = #1;",
        Form::AddTo => "#0 += #1;",
        Form::Do => "#0;",
        _ => "",
    }
}

/// The variant keeps the main block's variables out of the globals.
fn craftcode(form: Form, is_variant: bool) -> &'static str {
    match form {
        Form::Op(Op::Quotient) => "(#0 // #1)",
        Form::Op(Op::And) => "(#0 !! #1)",
        Form::Op(Op::Or) => "(#0 !¡ #1)",
        Form::Op(Op::Not) => "(!& #0)",
        Form::Op(Op::ToInt) => "horno(exactcoord, coord, #0)",
        Form::Op(Op::Concat | Op::ConcatShown) => "(#0 $+ #1)",
        Form::Op(Op::Letter) => "(\"\" $+ #0[#1])",
        Form::Op(Op::Length) => "($# #0)",
        Form::Op(Op::Join) => "(#0 $+ [#1])",
        Form::Op(Op::Set) => "{: #0, #1 :}",
        Form::Op(Op::Union) => "(#0 ©µ #1)",
        Form::Op(Op::Intersection) => "(#0 ©¡ #1)",
        Form::Op(Op::Difference) => "(#0 ©- #1)",
        Form::Program if is_variant => "mobs\n#0aldea\n#1armadura\n#2madera\n#3end;\n",
        Form::Comment => "/// #0",
        Form::ArrayType => "cofre",
        Form::RecordType => "#0 => shulker {* #1 *};",
        Form::FieldType => "#1 #0",
        Form::Function => "encantar #3 #0(#1) puerta\n#2muro",
        Form::Procedure => "redstone #0(#1) puerta\n#2muro",
        Form::Record => "{* #0 *}",
        Form::Field => "#0@#1",
        Form::Print => "cartel(#0);",
        Form::If => "palanca #0 antorcha_redstone puerta\n#1muro trampa puerta\n#2muro",
        Form::Switch => "gancho (#0) puerta hilo 0 puerta\n#1muro hilo 1 puerta\n#2muro sensor puerta\n#3muro muro",
        Form::Loop => "repetidor (coord #0 = 0; #0 < #1; #0++) puerta\n#2muro",
        Form::Break => "bedrock;",
        Form::Continue => "slime;",
        Form::Return => "crafteo #0;",
        Form::Leave => "crafteo;",
        _ => like_c(form),
    }
}

/// The variant's arrays are lists.
fn javacraft(form: Form, is_variant: bool) -> &'static str {
    match form {
        Form::Op(Op::Quotient) => "((int) (#0 / #1))",
        Form::Op(Op::Remainder) => "((int) (#0 % #1))",
        Form::Op(Op::ToInt) => "((int) #0)",
        Form::Op(Op::Length) => "length(#0)",
        Form::ArrayType if is_variant => "List<#0>",
        Form::ArrayMaker if is_variant => {
            "#1 #0(#2 a, #2 b, #2 c) { #1 l = new List(); l.append(a); l.append(b); l.append(c); return l; }"
        }
        Form::Array if is_variant => "#1(#0)",
        Form::Push if is_variant => "#0.append(#1);",
        Form::RecordType => "struct { #1 } #0;",
        Form::FieldType => "#0: #1;",
        Form::Param => "#0: #1",
        Form::Function => "#3 #0(#1) {\n#2}",
        Form::Procedure => "void #0(#1) {\n#2}",
        Form::Increment | Form::AddTo => "",
        Form::Let => "var #0: #1 = #2;\n#3",
        Form::Print => "println(#0);",
        Form::If => "if (#0) {\n#1} else {\n#2}",
        Form::Switch => "match (#0) { 0 => {\n#1} 1 => {\n#2} _ => {\n#3} }",
        Form::Loop => "for (var #0: int = 0; #0 < #1; #0++) {\n#2}",
        Form::Break => "break;",
        Form::Continue => "continue;",
        Form::Return => "return #0;",
        Form::Leave => "return;",
        _ => like_c(form),
    }
}

/// The variant's routines are nested, and capture what would be globals.
fn enderlang(form: Form, is_variant: bool) -> &'static str {
    match form {
        Form::Op(Op::ToInt) => "diamond(#0)",
        Form::Op(Op::Letter) => "(\"\" + #0[#1])",
        Form::Op(Op::Length) => "experience_bar(#0)",
        Form::Op(Op::Set) => "firework_star{#0, #1}",
        Form::Op(Op::Union) => "(#0 + #1)",
        Form::Op(Op::Intersection) => "(#0 * #1)",
        Form::Op(Op::Difference) => "(#0 - #1)",
        Form::Program if is_variant => "spawn {\n#0#1#2#3}\n",
        Form::Program => "shulker_box {\n#0}\nchest {\n#1}\nredstone_circuit {\n#2}\nspawn {\n#3}\n",
        Form::ArrayType => "bundle[3] #0",
        Form::RecordType => "structure #0 { #1 };",
        Form::RecordName => "structure #0",
        Form::FieldType => "#1 #0;",
        Form::SharedParam => "tripwire_hook #1 #0",
        Form::Function => "enchantment_table #3 #0(#1) {\n#2}",
        Form::Procedure => "grindstone #0(#1) {\n#2}",
        Form::Print => "villager_offer(#0);",
        Form::If => "target (#0) hit {\n#1} miss {\n#2}",
        Form::Switch => "jukebox (#0) { disc 0: {\n#1} disc 1: {\n#2} default: {\n#3} }",
        Form::Loop => "note_block (emerald #0 = 0; #0 < #1; #0++) {\n#2}",
        Form::Break => "piston;",
        Form::Continue => "slime_block;",
        Form::Return => "totem_undying(#0);",
        Form::Leave => "totem_undying;",
        _ => like_c(form),
    }
}

/// The variant's routines are nested; the other has methods.
fn librescript(form: Form, is_variant: bool) -> &'static str {
    match form {
        Form::Op(Op::Quotient) => "",
        Form::Op(Op::Letter) => "#0[#1]",
        Form::Op(Op::Length) => "#0.longitud",
        Form::Program if is_variant => "#0{\n#1#2#3}\n",
        Form::RecordType => "clase #0 { #1\nconstructor(#3) { #4 }\n#2}",
        Form::FieldType => "#0: #1;",
        Form::FieldStore => "este.#0 = $#0;",
        Form::Param => "$#0: #1",
        Form::Function => "funcion #0(#1): #3 {\n#2}",
        Form::Procedure => "funcion #0(#1): vacio {\n#2}",
        Form::Method if !is_variant => "#0(#1): #3 {\n#2}",
        Form::VoidMethod => "#0(#1): vacio {\n#2}",
        Form::Var => "$#0",
        Form::Record => "nuevo #1(#2)",
        Form::Let => "$#0: #1 = #2;\n#3",
        Form::Push => "#0.agregar(#1);",
        Form::Print => "imprimir(#0);",
        Form::If => "si (#0) {\n#1} siNo {\n#2}",
        Form::Switch => "segun (#0) { caso 0: {\n#1} romper; caso 1: {\n#2} romper; pordefecto: {\n#3} }",
        Form::Loop => "para ($#0: numero = 0; $#0 < #1; $#0++) {\n#2}",
        Form::Break => "romper;",
        Form::Continue => "continuar;",
        Form::Return => "devolver #0;",
        Form::Leave => "devolver;",
        _ => like_c(form),
    }
}

/// The variant's records are behind arrows.
fn firelink(form: Form, is_variant: bool) -> &'static str {
    match form {
        Form::Op(Op::Less) => "(#0 lt #1)",
        Form::Op(Op::AtLeast) => "(#0 gte #1)",
        Form::Op(Op::Equal) => "(#0 eq #1)",
        Form::Op(Op::Unequal) => "(#0 neq #1)",
        Form::Op(Op::And) => "(#0 and #1)",
        Form::Op(Op::Or) => "(#0 or #1)",
        Form::Op(Op::Not) => "(not #0)",
        Form::Op(Op::Concat) => "(#0 >-< #1)",
        Form::Op(Op::Letter) => "(@@ >-< #0<$#1$>)",
        Form::Op(Op::Length) => "(size #0)",
        Form::Op(Op::Set) => "{$ #0, #1 $}",
        Form::Op(Op::Union) => "(#0 union #1)",
        Form::Op(Op::Intersection) => "(#0 intersect #1)",
        Form::Op(Op::Difference) => "(#0 diff #1)",
        Form::Op(Op::ConcatShown) | Form::Increment | Form::AddTo => "",
        Form::Program => {
            "hello ashen one requiring help of\n#0knight unused sign help received\n#2\
             traveling to anor londo\n#3you died farewell ashen one\n"
        }
        Form::Comment => "-- #0",
        Form::ArrayType => "<3>-chest of type #0",
        Form::RecordType if is_variant => "knight #0 arrow to bezel { #1 },",
        Form::RecordType => "knight #0 bezel { #1 },",
        Form::FieldType => "#0 of type #1",
        Form::FieldStore => "(throw a made)~>#0 <<= #0 \\",
        Form::RecordMaker if is_variant => {
            "invocation new_#0 requesting #3 with skill of type #0 traveling somewhere with var made of type #0 \
             in your inventory aim a made \\ #4 go back with made you died after this return to your world"
        }
        Form::Param => "val #0 of type #1",
        Form::SharedParam => "ref #0 of type #1",
        Form::Function => {
            "invocation #0 requesting #1 with skill of type #3 traveling somewhere\n#2you died after this return to your world"
        }
        Form::Procedure => "spell #0 requesting #1 traveling somewhere\n#2you died ashen estus flask consumed",
        Form::Text => "@#0@",
        Form::Array => "<$ #0 $>",
        Form::Record if is_variant => "(summon new_#1 granting #2)",
        Form::FieldValue => "#0 <<= #1",
        Form::Index => "#0<$#1$>",
        Form::Field if is_variant => "(throw a #0)~>#1",
        Form::Field => "#0~>#1",
        Form::Call => "(summon #0 granting #1)",
        Form::Let => "traveling somewhere with var #0 of type #1 <<= #2 in your inventory\n#3you died \\\n",
        Form::Assign => "#0 <<= #1 \\",
        Form::Do => "cast #1 offering #2 \\",
        Form::Print => "with orange soapstone say #0 \\ with orange soapstone say |\\n| \\",
        Form::If => {
            "trust your inventory #0: traveling somewhere\n#1you died liar!: traveling somewhere\n#2you died inventory closed \\"
        }
        Form::Switch => {
            "enter dungeon with #0: 0: traveling somewhere\n#1you died 1: traveling somewhere\n#2you died \
             empty dungeon: traveling somewhere\n#3you died dungeon exited \\"
        }
        Form::Loop => {
            "traveling somewhere with var #0 of type humanity in your inventory while the #0 lt #1 covenant is active:\n\
             #2#0 <<= #0 + 1 covenant left you died \\"
        }
        Form::FixedLoop => {
            "traveling somewhere with var #0 of type humanity in your inventory upgrading #0 with 1 soul until level #1\n\
             #2max level reached you died \\"
        }
        Form::Return => "go back with #0 \\",
        Form::Leave => "go back \\",
        _ => like_c(form),
    }
}
