\\ Works out every table of this folder again, and overwrites it: run `gp -q make.gp` here.
\\ The cases, such as the primes and their kinds, are read from the tables themselves.
default(debugmem, 0);
default(parisizemax, 2 * 10^9);
spaced(v) = strjoin(Vec(v), " ");
table(name, header) = my(file = fileopen(name, "w")); filewrite(file, header); file;

\\ Replaces each row of a table by answer(its cells).
remake(name, answer) = {
  my(lines = readstr(name), rows = [answer(strsplit(line, ",")) | line <- lines[^1]]);
  my(file = table(name, lines[1]));
  foreach(rows, row, filewrite(file, strjoin(row, ",")));
  fileclose(file);
}

\\ Class numbers and groups.

field(p) = if(p % 4 == 3, -p, -4*p);
classno(p) = if(p < 10^20, qfbclassno(field(p)), quadclassunit(field(p)).no);
\\ The number of supersingular j in F_p.
count(p) = classno(p) * if(p % 8 == 3, 2, p % 8 == 7, 1, 1/2);

remake("large-class-numbers.csv", row -> [row[1], classno(eval(row[1]))]);
{
remake("class-groups.csv", row ->
  my(group = quadclassunit(field(eval(row[1])))); [row[1], group.no, spaced(group.cyc), row[4]]);
}
remake("class-polynomials.csv", row -> [row[1], spaced(Vecrev(polclass(-eval(row[1]))))]);

\\ Algorithm 3, one discriminant D = -n at a time.

is_discriminant(n) = n % 4 == 0 || n % 4 == 3;
discriminants(p) = [n | n <- [3..sqrtint((16*p - 1) \ 3)], is_discriminant(n)];

\\ The name of the field K_0, and its generators.
genus_type(n) = {
  my(m = if(n % 2, 3, n/4 % 8));
  if(m % 4 == 3, ["Q", []], m == 2, ["Q(sqrt-2)", [-2]], m == 6, ["Q(sqrt2)", [2]],
     m == 0, ["Q(i,sqrt2)", [-1, 2]], ["Q(i)", [-1]]);
}
generators(n) = concat(genus_type(n)[2], [q * (-1)^(q \ 2) | q <- factor(n)[, 1], q > 2]);
is_split(p, n) = kronecker(-n, p) == -1 && #[g | g <- generators(n), kronecker(g, p) != sign(g)] == 0;

\\ Every square root of -4p modulo q^e.
roots_modulo(p, q, e) = {
  if(q > 2, my(root = Mod(truncate(sqrt(-4*p + O(q^e))), q^e)); return([root, -root]));
  my(roots = [0]);
  for(k = 1, e, roots = [x | x <- concat(roots, [r + 2^(k - 1) | r <- roots]), (x^2 + 4*p) % 2^k == 0]);
  [Mod(x, 2^e) | x <- roots];
}

\\ The pairings [D_1, x] of a split D.
pairings(p, n) = {
  if(n^2 < 4*p, return([]));
  my(roots = [Mod(0, 1)], factors = factor(n));
  for(i = 1, #factors~,
    roots = [chinese(a, b) | a <- roots; b <- roots_modulo(p, factors[i, 1], factors[i, 2])]);
  my(solutions = [[-(x^2 + 4*p) / n, x] | x <- vecsort(lift(roots))]);
  [pair | pair <- solutions, -pair[1] < n && pair[1]^2 > 3*p && is_discriminant(-pair[1])];
}

\\ [s, t] over first <= |D| <= last.
totals(p, first, last) = {
  my(total = [0, 0]);
  for(n = first, last,
    if(is_discriminant(n) && is_split(p, n), total += [2^(#generators(n) - 1), #pairings(p, n)]));
  total;
}

remake("windows.csv", row -> concat(row[1..3], call(totals, apply(eval, row[1..3]))));

\\ Past 10^12, GP would take hours to count. There s and t are kept if they give the right h.
{
remake("class-numbers.csv", row ->
  my(p = eval(row[1]));
  my([s, t] = if(p < 10^12, totals(p, 3, sqrtint((16*p - 1) \ 3)), apply(eval, row[3..4])));
  if(s - t != count(p), error("s - t is wrong for p = ", p));
  [p, classno(p), s, t, row[5]]);
}

\\ The supersingular j.

class_roots(p, n) = Set(lift(polrootsmod(polclass(-n), p)));

{
file = table("steps-607.csv", "D,legendre,k0,mu,outcome,roots,j,pairings");
foreach(discriminants(607), n,
  my(symbol = kronecker(-n, 607), js = if(symbol == -1, class_roots(607, n), []));
  my(outcome = if(symbol == 1, "skipped", #js == 0, "inert", "split"));
  my(pairs = if(#js == 0, [], [strjoin(pair, ":") | pair <- pairings(607, n)]));
  my(name = Str("\"", genus_type(n)[1], "\""));
  filewrite(file, strjoin([-n, symbol, name, #generators(n), outcome, #js, spaced(js), spaced(pairs)], ",")));
fileclose(file);
}

{
remake("j-invariants.csv", row ->
  my(p = eval(row[1])); [p, spaced([j | j <- [0..p - 1], ellissupersingular(Mod(j, p))])]);
}

\\ Every supersingular j in F_p, by isogenies of degree l from the roots of class polynomials.
walk(p, l) = {
  my(phi = polmodular(l) * Mod(1, p), seen = Map(), js = List(), wanted = count(p), n = 2, done = 0);
  while(#js < wanted,
    my(found = []);
    if(done < #js,
      found = lift(polrootsmod(subst(phi, 'y, js[done++]))),
      if(is_discriminant(n++) && is_split(p, n), found = class_roots(p, n)));
    foreach(found, j, if(!mapisdefined(seen, j), mapput(~seen, j, 1); listput(~js, j))));
  Vec(js);
}

{
remake("spines.csv", row ->
  my(p = eval(row[1]), l = 3);
  while(kronecker(-p, l) != 1, l = nextprime(l + 1));
  my(js = walk(p, l));
  [p, #js, vecsum(js) % p, norml2(js) % p, l]);
}

\\ The j of a reduced form of discriminant -16p or -p: the root that its outer coefficients share.
j_of(p, form) = {
  my([a, b, c] = Vec(form) * if(form.disc == -p, 4, 1), js = class_roots(p, a));
  if(#js > 1, js = setintersect(js, class_roots(p, c)));
  if(#js != 1, error("no single j for ", form));
  js[1];
}

\\ One reduced form for each j. That of j = 1728 is (4, 0, p).
forms(p) = {
  my(found = List());
  foreach(discriminants(p), n, for(x = 0, n \ 2,
    my(m = (x^2 + 4*p) / n, form = [n, 2*x, m]);
    if(type(m) == "t_INT" && m >= n && is_discriminant(m) && [n, x] != [4, 2],
      listput(~found, Qfb(form / content(form))))));
  Vec(found);
}

ibukiyama(p, form) = forprimestep(q = 3, oo, 8, if(q != p && qfbsolve(form, q) != [], return(q)));

{
my(ps = Set([eval(strsplit(line, ",")[1]) | line <- readstr("curves.csv")[^1]]));
file = table("curves.csv", "p,j,a,b,c,q");
foreach(ps, p,
  my(rows = [concat([[p, j_of(p, form)], Vec(form), [ibukiyama(p, form)]]) | form <- forms(p)]);
  foreach(vecsort(rows, 2), row, filewrite(file, strjoin(row, ","))));
fileclose(file);
}

\\ The squared sides a <= b <= c of the acute triangles of area sqrt(p), by Heron's formula.
triangles(p) = {
  my(found = List(), gap);
  foreach(discriminants(p), a, for(b = a, 4*p/a + a,
    if(is_discriminant(b) && issquare(4*a*b - 16*p, &gap) && 0 < gap && gap <= a && is_discriminant(a + b - gap),
      listput(~found, [a, b, a + b - gap]))));
  Vec(found);
}

{
my(ps = Set([eval(strsplit(line, ",")[1]) | line <- readstr("triangles.csv")[^1]]));
file = table("triangles.csv", "p,j,a,b,c");
foreach(ps, p, foreach(triangles(p), sides,
  my([a, b, c] = sides, j = j_of(p, Qfb(a, a + b - c, b)));
  filewrite(file, strjoin([p, j, a, b, c], ","))));
fileclose(file);
}

\\ The j that the isogenies of degree l walk, from the level's curve with the least |D|, or j = 1728.
cycle(p, l, level) = {
  my(first = if(level == "surface", Qfb(1, 1, (p + 1)/4), p % 4 == 3, Qfb(4, 0, p), forms(p)[1]));
  my(step = qfbprimeform(first.disc, l)^2, js = List(), form = first);
  \\ The walk sets out away from the twist of its first curve.
  if(j_of(p, first * step) == j_of(p, first), step = step^-1);
  until(form == first, listput(~js, j_of(p, form)); form *= step);
  for(i = 1, #js,
    if(substvec(polmodular(l), ['x, 'y], [js[i], js[i % #js + 1]]) % p != 0, error("no isogeny in ", js)));
  js;
}

remake("cycles.csv", row -> concat(row[1..3], [spaced(cycle(eval(row[1]), eval(row[2]), row[3]))]));

\\ Forms, modular polynomials and isogenies.

{
setrand(1);
file = table("compositions.csv", "f,g,product");
forstep(bits = 9, 81, 8, for(i = 1, 2,
  my(p = precprime(2^bits - random(2^(bits - 1))), d = if(p % 4 == 3, -p, -4*p), q = 3);
  while(kronecker(d, q) != 1, q = nextprime(q + 1));
  my(small = qfbred(qfbprimeform(d, q)), f = small^random(2^60), g = small^random(2^60));
  foreach([[f, g], [f, f], [f, small], [small^2, small^-3]], pair,
    filewrite(file, strjoin(apply(spaced, concat(pair, [pair[1] * pair[2]])), ",")))));
fileclose(file);
}

{
file = table("modular-polynomials.csv", "l,coefficients");
forprime(l = 3, 13, foreach(Vec(polmodular(l)), row, filewrite(file, Str(l, ",", spaced(row)))));
fileclose(file);
}

\\ The curves that E maps to over F_p: each product of factors of the division polynomial that is a kernel.
images(E, l) = {
  my(factors = [f | f <- factor(elldivpol(E, l))[, 1], 2*poldegree(f) < l], found = List());
  forsubset(#factors, chosen,
    my(h = vecprod([factors[i] / pollead(factors[i]) | i <- Vec(chosen)]));
    if(2*poldegree(h) + 1 != l, next);
    my(is_kernel = prod(n = 2, (l - 1)/2, my(m = ellxn(E, n)); subst(h, x, Mod(m[1], h) / m[2]) == 0));
    if(is_kernel, listput(found, lift(ellisogeny(E, h, 1)[4..5]))));
  Set(found);
}

{
file = table("isogenies.csv", "p,l,from,to");
foreach([5, 7, 11, 13, 71, 83, 101, 113], p,
  my(seen = Set());
  for(a = 0, p - 1, for(b = 0, p - 1,
    if((4*a^3 + 27*b^2) % p == 0 || setsearch(seen, [a, b]), next);
    seen = setunion(seen, Set([[a*u^4, b*u^6] % p | u <- [1..p - 1]]));
    my(E = ellinit([a, b] * Mod(1, p)));
    if(ellcard(E) != p + 1, next);
    forprime(l = 3, 13, if(kronecker(-p, l) == 1,
      foreach(images(E, l), image, filewrite(file, Str(p, ",", l, ",", a, " ", b, ",", spaced(image)))))))));
fileclose(file);
}
quit
