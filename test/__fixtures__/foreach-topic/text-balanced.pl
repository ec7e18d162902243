# Text::Balanced falls back on $_ for an undefined text.
# expect: unsafe callee-reads-topic
use Text::Balanced qw(extract_bracketed);
my @texts = ('(a)b', '(c)d');
for (@texts) {
    print;
    print((extract_bracketed(undef, '()'))[0], "\n");
}
