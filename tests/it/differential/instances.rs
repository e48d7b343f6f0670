//! Makes up LibreScript programs in which instances with several names change under the expressions that read them.
//!
//! None faults: every array has two elements or more, every index is 0 or 1, and no instance is `nulo`.

use crate::random::Random;

#[derive(Clone, Copy, PartialEq)]
enum Type {
    Number,
    Text,
    Texts,
    Rows,
    Instance,
    Instances,
}

use Type::*;

/// Each is the name of a global and of a field, and with an `l` before it, of a local.
const NAMES: [(&str, Type); 7] =
    [("n", Number), ("t", Text), ("v", Texts), ("m", Rows), ("c", Instance), ("d", Instance), ("h", Instances)];
const CASES: usize = 60;

const MEMBERS: &str = r#"n: numero; t: texto; v: texto[] = ["a", "b"]; m: texto[][] = [["w", "x"], ["y", "z"]]; c: K; d: K; h: K[];
constructor($p: texto) { este.t = $p; este.c = este; este.d = este; este.h = [este, este]; }
"#;
const GLOBALS: &str = r#"$n: numero; $t: texto; $v: texto[]; $m: texto[][]; $c: K; $d: K; $h: K[];
funcion reiniciar() {
  $n = 1; $t = "ñ"; $v = ["p", "q"]; $m = [["1", "2"], ["3", "4"]];
  $c = nuevo K("c"); $d = $c; $c.d = nuevo K("d"); $h = [$c, $c.d];
}
funcion mostrar($k: K) { imprimir($k.n, $k.t, $k.v, $k.m, $k.c.t, $k.d.t, $k.h.longitud); }
funcion volcar() { imprimir($n, $t, $v, $m); mostrar($c); mostrar($d); mostrar($h[1]); }
"#;

impl Type {
    fn name(self) -> &'static str {
        ["numero", "texto", "texto[]", "texto[][]", "K", "K[]"][self as usize]
    }

    fn element(self) -> Option<Type> {
        [None, None, Some(Text), Some(Texts), None, Some(Instance)][self as usize]
    }
}

#[derive(Clone)]
struct Routine {
    name: String,
    is_method: bool,
    params: Vec<Type>,
    result: Type,
}

struct Maker {
    random: Random,
    /// A routine only calls those before it, so all of them end.
    routines: Vec<Routine>,
    locals: Vec<(String, Type)>,
    in_method: bool,
}

pub fn generate(seed: u64) -> String {
    let mut maker = Maker { random: Random(seed << 20), routines: Vec::new(), locals: Vec::new(), in_method: false };
    let (mut members, mut rest) = (MEMBERS.to_owned(), GLOBALS.to_owned());
    for _ in 0..maker.random.pick(&[8, 16, 24]) {
        let routine = maker.routine();
        *(if maker.in_method { &mut members } else { &mut rest }) += &routine;
    }
    rest.extend((0..CASES).map(|number| maker.case(number)));
    format!("clase K {{\n{members}}}\n{rest}")
}

impl Maker {
    fn any_type(&mut self) -> Type {
        self.random.pick(&[Number, Text, Text, Texts, Texts, Rows, Instance, Instance, Instances])
    }

    fn routine(&mut self) -> String {
        let (name, result) = (format!("f{}", self.routines.len()), self.any_type());
        let params = Vec::from_iter((0..self.random.below(3)).map(|_| self.any_type()));
        self.in_method = !self.random.one_in(3);
        self.locals = params.iter().enumerate().map(|(at, &ty)| (format!("$p{at}"), ty)).collect();
        let header = Vec::from_iter(self.locals.iter().map(|(name, ty)| format!("{name}: {}", ty.name()))).join(", ");
        let body = String::from_iter((0..self.random.below(3)).map(|_| self.statement(0)));
        let depth = self.random.below(2);
        let text = format!(
            "funcion {name}({header}): {} {{ {body}devolver {}; }}\n",
            result.name(),
            self.value(result, depth)
        );
        self.routines.push(Routine { name, is_method: self.in_method, params, result });
        text
    }

    fn case(&mut self, number: usize) -> String {
        (self.in_method, self.locals) = (false, Vec::new());
        let mut body = String::new();
        for (name, ty) in NAMES {
            if self.random.one_in(2) {
                body += &format!("$l{name}: {} = {}; ", ty.name(), self.place(ty, 0));
                self.locals.push((format!("$l{name}"), ty));
            }
        }
        body.extend((1..=2).map(|depth| format!("\n  {}", self.statement(depth))));
        let shown = self.locals.iter().filter(|(_, ty)| !matches!(ty, Instance | Instances));
        let shown = String::from_iter(shown.map(|(name, _)| format!(", {name}")));
        format!("funcion c{number}() {{ {body}\n  imprimir({number}{shown}); }}\nreiniciar(); c{number}(); volcar();\n")
    }

    fn statement(&mut self, depth: usize) -> String {
        match self.random.below(8) {
            0 => format!("imprimir({}, {}); ", self.value(Text, depth), self.value(Texts, depth)),
            1 if depth > 0 => {
                let (left, right) = (self.value(Number, depth), self.value(Number, depth));
                format!("si ({left} <= {right}) {{ {}}} ", self.statement(depth - 1))
            }
            2 | 3 => {
                let (array, element) = self.random.pick(&[(Texts, Text), (Rows, Texts), (Instances, Instance)]);
                format!("{}.agregar({}); ", self.place(array, depth), self.value(element, depth))
            }
            _ => {
                let ty = self.any_type();
                format!("{}; ", self.change(ty, depth))
            }
        }
    }

    fn change(&mut self, ty: Type, depth: usize) -> String {
        let place = self.place(ty, depth);
        match (ty, self.random.below(4)) {
            (Number, 0) => format!("{place}++"),
            (Number | Text, 1) => format!("{place} += {}", self.value(ty, depth)),
            (Number | Text, 2) => format!("{place} = {place} + {}", self.value(ty, depth)),
            _ => format!("{place} = {}", self.value(ty, depth)),
        }
    }

    fn value(&mut self, ty: Type, depth: usize) -> String {
        let callable = Vec::from_iter(self.routines.iter().filter(|it| it.result == ty).cloned());
        let inner = depth.saturating_sub(1);
        match (ty, self.random.below(10)) {
            (_, 0..4) if !callable.is_empty() && (depth > 0 || self.random.one_in(3)) => {
                let routine = self.random.pick(&callable);
                let receiver = if routine.is_method { self.instance(inner) + "." } else { String::new() };
                let arguments = Vec::from_iter(routine.params.iter().map(|&param| self.operand(param, depth)));
                format!("{receiver}{}({})", routine.name, arguments.join(", "))
            }
            (_, 4) if depth > 0 => format!("({})", self.change(ty, inner)),
            (Number | Text, 5) if depth > 0 => format!("({} + {})", self.value(ty, inner), self.value(ty, inner)),
            (Number, 6) if depth > 0 => format!("{}.longitud", self.value(Texts, depth)),
            (Text, 6) if depth > 0 => format!("{}[{}]", self.value(Texts, depth), self.index(inner)),
            (Instance, 5) if depth > 0 => format!("(nuevo K({}))", self.value(Text, inner)),
            (Instance, 6) if self.in_method => "este".into(),
            _ => self.place(ty, inner),
        }
    }

    /// A value for an expression at `depth`.
    fn operand(&mut self, ty: Type, depth: usize) -> String {
        if depth == 0 { self.place(ty, 0) } else { self.value(ty, depth - 1) }
    }

    fn instance(&mut self, depth: usize) -> String {
        match self.random.below(4) {
            0 | 1 if self.in_method => "este".into(),
            2 | 3 if depth > 0 => self.value(Instance, depth),
            _ => {
                let locals = self.locals.iter().filter(|it| it.1 == Instance).map(|it| it.0.clone());
                self.random.pick(&Vec::from_iter(locals.chain(["$c".into(), "$d".into()])))
            }
        }
    }

    fn index(&mut self, depth: usize) -> String {
        if depth > 0 && self.random.one_in(2) {
            return format!("{} % 2", self.value(Number, depth));
        }
        self.random.below(2).to_string()
    }

    fn place(&mut self, ty: Type, depth: usize) -> String {
        let roots = if self.random.one_in(3) {
            Vec::from_iter(NAMES.map(|(name, ty)| (format!("${name}"), ty)).into_iter().chain(self.locals.clone()))
        } else {
            let instance = self.instance(depth);
            NAMES.map(|(name, ty)| (format!("{instance}.{name}"), ty)).into()
        };
        let levels = |outer| std::iter::successors(Some(outer), |it: &Type| it.element()).position(|it| it == ty);
        let fitting = Vec::from_iter(roots.into_iter().filter_map(|(root, outer)| Some((root, levels(outer)?))));
        let (root, levels) = self.random.pick(&fitting);
        root + &String::from_iter((0..levels).map(|_| format!("[{}]", self.index(depth.saturating_sub(1)))))
    }
}
