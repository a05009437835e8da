//! The kinds of token, each with the patterns that it matches.

use compact_str::CompactString;
use logos::{Lexer, Logos};

/// What divides cells, from the weakest to the strongest. A weaker one may stand inside what a
/// stronger one sets apart.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Separator {
    And,
    #[default]
    Space,
    Comma,
    SpacedComma,
    Semicolon,
    Tab,
    Ampersand,
    Bar,
}

/// The lexer's `extras` say whether it is in the brackets of a list, where programs escape quotes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Logos)]
#[logos(extras = bool)]
#[logos(subpattern letter = r#"[^ \t,，、;|│&()\[\]{}<>=:*\\"]|\\[^\\ \t,;{}]"#)]
#[logos(subpattern call = r"(np\.|numpy\.)?(c|array|[lL]ist|[vV]ec|Vecsmall|vector|[mM]atrix|Mat|[sS]et|tuple)\(")]
#[logos(subpattern julia = r"([A-Za-z]+\.)?(U?Int[0-9]*|BigInt|Integer(Union)?|Real|Any|ZZ|[A-Za-z]+Elem|fmpz|[A-Z][a-z]+\{[-.,{} A-Za-z0-9]+\})")]
pub(super) enum Kind {
    #[regex(" +and ", |_| Separator::And)]
    #[regex(" +", |_| Separator::Space)]
    #[regex(" *,", |_| Separator::Comma)]
    #[regex(r" *(, |, and |,\\;|,~|，|、)", |_| Separator::SpacedComma)]
    #[regex(" *;", |_| Separator::Semicolon)]
    #[regex(" *\t", |_| Separator::Tab)]
    #[regex(" *&", |_| Separator::Ampersand)]
    #[regex(" *[|│]", |_| Separator::Bar)]
    Separator(Separator),
    /// An opening bracket. A call or a type of Julia that only makes a list counts as part of it.
    #[regex(r"[(\[{<]|\[\*|\{\[|((\$+|\\[(\[]) *)?(\\[A-Za-z]+)?\\\{")]
    #[regex(r"(?&call)|(?&call)?(?&julia)?\[", priority = 1)]
    Open,
    #[regex(r"(\.\.\.|…|\*)?[)\]}>]~?")]
    #[regex(r"(\\[lc]?dots *)?\\\}([.,]? *(\$+|\\[)\]]|\\end\{[a-z*]+\}))?")]
    Close,
    /// Any other text. A word may begin with a parenthesis if it is a formula, and `class number`
    /// is one word, as is a path of Windows.
    #[regex(r#"(?&letter)((?&letter)|")*|[=:*\\]|\([^(),]*\)[-+*/^]"#)]
    #[regex(r#"(?i-u)class numbers?|(fundamental|field) discriminants?"#)]
    #[regex(r"([A-Za-z]:|\\\\[-.A-Za-z0-9_]+)\\[^ \t,;|]*")]
    #[regex(r"'([^',;|\t]|, )*'", priority = 9)]
    #[token("\"", take_quotation)]
    Word,
    /// The first word of a comment. More tokens follow it, as the line may yet be a header or a
    /// row.
    #[token(r"\\")]
    Comment,
    Marker,
    Label,
}

/// Takes the rest of a quotation, and returns whether it is closed.
fn take_quotation(lexer: &mut Lexer<Kind>) -> bool {
    let mut chars = lexer.remainder().char_indices().peekable();
    while let Some((at, c)) = chars.next() {
        if c == '\\' && lexer.extras {
            chars.next();
        } else if c == '"' && chars.next_if(|&(_, next)| next == '"').is_none() {
            lexer.bump(at + 1);
            return true;
        }
    }
    false
}

/// What may stand at the start of a line, before its content.
#[derive(Logos)]
pub(super) enum Start {
    #[regex(
        r"( *\\(begin|end|[hc]line|(top|mid|bottom)rule|centering|item)(\{[^}]*\}|\[[^\]]*\])*)+"
    )]
    #[regex("```[a-z]*")]
    Markup,
    #[regex(r" *([-+*•◦–>]|\(?[0-9]+[.)]|\[[0-9]+\])")]
    Marker,
    /// A name such as `p =`. A command that was typed at a prompt counts as the label of the output
    /// below it, and so does Julia's line above a vector. The others are the OEIS's and LaTeX's.
    #[regex(
        r"(\?|>|>>>|gp >|sage:|julia>|In ?\[[0-9]+\]:=?) [A-Za-z][^(\[]*[(\[].*",
        allow_greedy = true
    )]
    #[regex(r"[0-9]+(-element|×[0-9]+) [A-Za-z.]+[({].*:", allow_greedy = true)]
    #[regex("A[0-9]{6} ,")]
    #[regex(
        r" *(\$*|\\[(\[] *)([A-Za-z](_[a-z0-9])?|\\ell|\\math[a-z]+\{[A-Z]\}) *(\\in|∈|=)",
        priority = 9
    )]
    #[regex(r#"[ \t]*\$?([A-Za-z]|%[0-9])[^,;|&\t"\#%/\\<=:]*(:=|<-|=|:)"#)]
    Label,
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub text: CompactString,
}

impl Token {
    pub fn new(kind: Kind, text: &str) -> Self {
        Self {
            kind,
            text: text.into(),
        }
    }

    pub fn separator(&self) -> Option<Separator> {
        match self.kind {
            Kind::Separator(separator) => Some(separator),
            _ => None,
        }
    }
}
