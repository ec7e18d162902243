# Editing a literal dies, and a copy would not.
# expect: unsafe edits-constant
print eval { map { s/a/o/; $_ } 'cat' } ? "edited\n" : "died\n";
