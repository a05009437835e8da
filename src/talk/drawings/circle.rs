//! The solutions of x² ≡ −4p (mod |D|) on a circle, with 0 at the top and x joined to −x.

use crate::{
    arith::{Prime, factor, is_prime, symbols::jacobi},
    figure::{Arc, phrases::counted},
    method::{Bounds, Discriminant, Solution, Verdict, pairing},
    talk::prelude::*,
};

pub(in crate::talk) const RADIUS: f64 = 100.0;

/// Up to this modulus, every residue has its speck.
const MOST_RESIDUES: u64 = 100;

/// The odd primes from which the examples are made. The first two make a discriminant together, and
/// so do the first and the last.
#[derive(Clone, Copy)]
pub(in crate::talk) struct ExamplePrimes {
    /// The least prime that is 3 (mod 4) and has −p as a square.
    pub negative: u64,
    /// The least that is 1 (mod 4) and has −p as a square.
    pub positive: u64,
    /// The least that is 1 (mod 4) and has not.
    pub failing: u64,
}

impl ExamplePrimes {
    pub fn of(p: Prime) -> Self {
        let least = |residue: u64, symbol: i8| {
            (residue..)
                .step_by(4)
                .find(|&q| is_prime(q.into()) && jacobi(p.minus_four_times_modulo(q), q) == symbol)
                .expect("by Dirichlet's theorem, there are primes of each kind")
        };
        Self {
            negative: least(3, 1),
            positive: least(1, 1),
            failing: least(1, -1),
        }
    }
}

pub(in crate::talk) struct Circle {
    p: Prime,
    d: Discriminant,
    pub centre: Point,
    /// The solutions with 0 ≤ x ≤ |D|/2.
    pub solutions: Vec<Solution>,
}

impl Circle {
    /// The circle for the discriminant −`n`, which may be past the bound.
    pub fn new(p: Prime, n: u64, centre: Point) -> Self {
        let d = Discriminant::at_least(n);
        Self {
            p,
            d,
            centre,
            solutions: pairing::solutions(p, d, &factor(n)),
        }
    }

    /// Whether `solution` counts. For x = 0 the triangle would have a right angle.
    pub fn keeps(solution: Solution) -> bool {
        solution.verdict != Verdict::NotADiscriminant && solution.x > 0
    }

    fn is_within_bound(&self) -> bool {
        self.d.abs() <= Bounds::of(self.p).bound
    }

    /// The places of x and of −x.
    pub fn places(&self, x: u64) -> [Point; 2] {
        let angle = Arc::clockwise(x, self.d.abs());
        let right = Arc::circle(self.centre, RADIUS).at(angle);
        [right, point(2.0 * self.centre.x - right.x, right.y)]
    }

    /// Draws the circle and its solutions at `appears`, and joins them at `joined`.
    pub fn add(&self, drawing: &mut Drawing, appears: Appears, joined: Appears) {
        let arc = Arc::circle(self.centre, RADIUS);
        let has_head = false;
        drawing.region(appears, Tone::Faint, arc.points(48));
        drawing.mark(appears, Tone::Guide, Shape::Arc { arc, has_head });
        if self.d.abs() <= MOST_RESIDUES {
            for residue in 0..self.d.abs() {
                drawing.dot(appears, Tone::Faint, self.places(residue)[0], Symbol::Speck);
            }
        }
        for &solution in &self.solutions {
            let (tone, symbol) = if Self::keeps(solution) {
                (self.tone(), Symbol::Disc)
            } else {
                (Tone::Faint, Symbol::Circle)
            };
            let places = self.places(solution.x);
            let is_its_own_negative = (2 * solution.x).is_multiple_of(self.d.abs());
            if is_its_own_negative {
                drawing.dot(appears, tone, places[0], symbol);
                continue;
            }
            drawing.line(joined, tone, places);
            for at in places {
                drawing.dot(appears, tone, at, symbol);
            }
        }
    }

    /// Writes ±x to the right of the circle, at the height of each pair.
    pub fn add_values(&self, drawing: &mut Drawing, appears: Appears) {
        for &Solution { x, .. } in &self.solutions {
            let [right, _] = self.places(x);
            let at = point(self.centre.x + 1.05 * RADIUS, right.y);
            drawing.line(appears, Tone::Guide, [right, at]);
            let value = math(format!("±{x}")).tone(self.tone());
            drawing.label(at, Anchor::Right, [value.at(appears)]);
        }
    }

    /// "|D| = 91 = 7·13", or "|D| = 7" if `factors` has just one.
    pub fn name(&self, factors: &[u64]) -> Text {
        let n = self.d.abs();
        math(match factors {
            [first, second] => format!("|D| = {n} = {first}·{second}"),
            _ => format!("|D| = {n}"),
        })
    }

    pub fn add_name(&self, drawing: &mut Drawing, name: Entry) {
        drawing.label(self.centre + (0.0, 1.05 * RADIUS), Anchor::Above, [name]);
    }

    pub fn add_below(&self, drawing: &mut Drawing, lines: impl IntoIterator<Item = Entry>) {
        drawing.label(self.centre - (0.0, 1.05 * RADIUS), Anchor::Below, lines);
    }

    /// Blue, if what it keeps adds to s.
    pub fn tone(&self) -> Tone {
        if self.is_within_bound() {
            Tone::Root
        } else {
            Tone::Plain
        }
    }

    /// How many triangles it stands for. On a side that is not short, an x may give an obtuse one,
    /// which is none of ours, and then only the pairs are counted.
    pub fn count(&self) -> Text {
        let mut kept = self.solutions.clone();
        kept.retain(|&solution| Self::keeps(solution));
        let is_acute = |&Solution { x, m, .. }: &Solution| u128::from(x) < m;
        let count = match kept.len() as u64 {
            0 => return words("no triangle").bold(),
            count if kept.iter().all(is_acute) => counted(count, "triangle"),
            count => counted(count, "pair"),
        };
        words(count).tone(self.tone()).bold()
    }

    /// A remark for an example that the count never comes to.
    pub fn remark(&self) -> Option<Text> {
        (!self.is_within_bound()).then(|| words("past the bound").faint())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::primes_in;

    /// The x in 1..=N/2 that give a whole M ≡ 0, 3 (mod 4), by trying each.
    fn by_trial(p: Prime, n: u64) -> Vec<u64> {
        let is_good = |&x: &u64| {
            let sum = x * x + 4 * p.get() as u64;
            sum.is_multiple_of(n) && matches!(sum / n % 4, 0 | 3)
        };
        (1..=n / 2).filter(is_good).collect()
    }

    #[test]
    fn the_examples_have_as_many_pairs_as_the_lines_beside_them_say() {
        for p in primes_in(5..=2000) {
            let primes = ExamplePrimes::of(p);
            for (n, count) in [
                (primes.negative, 1),
                (primes.negative * primes.positive, 2),
                (primes.negative * primes.failing, 0),
                (4 * primes.negative, 1),
                (4 * primes.positive, if p.modulo(4) == 3 { 2 } else { 0 }),
            ] {
                let solutions = Circle::new(p, n, Point::ZERO).solutions.into_iter();
                let kept = solutions.filter(|&solution| Circle::keeps(solution));
                let xs: Vec<u64> = kept.map(|solution| solution.x).collect();
                assert_eq!((xs.len(), xs), (count, by_trial(p, n)), "p = {p}, N = {n}");
            }
        }
    }

    /// For p = 13 the side 28 has the triangle 7, 11, 28, and for 607 the side 91 has 32, 79, 91
    /// and 47, 52, 91.
    #[test]
    fn an_obtuse_triangle_is_not_called_one_of_ours() {
        let count = |p, n| Circle::new(Prime::new(p).unwrap(), n, Point::ZERO).count();
        assert_eq!(count(13, 28).typed(), "1 pair");
        assert_eq!(count(607, 91).typed(), "2 triangles");
    }
}
