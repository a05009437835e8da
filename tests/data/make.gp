\\ Writes compositions.csv, modular-polynomials.csv and isogenies.csv: run `gp -q make.gp` in this folder.
default(parisize, 10^8);
spaced(v) = strjoin(Vec(v), " ");
table(name, header) = my(file = fileopen(name, "w")); filewrite(file, header); file;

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
