\\ The walk that a user of PARI/GP would write: the supersingular j in F_p, in order, with no labels.
\\ It spreads from the roots of one class polynomial, and takes a larger degree only when the smaller ones are used up.
supersingular(p) = {
  my(h = qfbclassno(if(p % 4 == 3, -p, -4*p)), total = [h/2, 2*h, h/2, h][(p % 8 + 1)/2]);
  my(n = 3, degree = 2, found, known = Map(), phis = List(), cursors = List());
  \\ Each start has one root. For p = 3 (mod 4) it is 1728, which lies on both levels.
  if(p % 4 == 3, n = 4, while(n % 4 != 3 || !isprime(n) || kronecker(-n, p) != -1, n++));
  found = List(Vec(lift(polrootsmod(polclass(-n), p))));
  mapput(~known, found[1], 1);
  while(#found < total,
    my(k = 1);
    while(k <= #phis && cursors[k] > #found, k++);
    if(k > #phis,
      until(kronecker(-p, degree) == 1, degree = nextprime(degree + 1));
      listput(~phis, apply(c -> Vec(c) % p, Vec(polmodular(degree))));
      listput(~cursors, 1));
    my(j = found[cursors[k]]);
    cursors[k]++;
    foreach(lift(polrootsmod(Pol([subst(Pol(row), 'x, j) | row <- phis[k]]), p)), root,
      if(!mapisdefined(known, root), mapput(~known, root, 1); listput(~found, root))));
  vecsort(Vec(found));
}
