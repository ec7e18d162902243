# A local in a code block lasts for the rest of the match.
# expect: manual callee-uses-variable
# expect: manual conditional-local
sub c { local $cnt = 0; "aaa" =~ /(?:a(?{ local $cnt = $cnt + 1 }))*(?{ $res = $cnt })/; $res } print c(), "\n";
