# Calls library code with many argument lists, and reports what it did to them and to $_. It works in the current
# folder. Its input is JSON: the module, the names to call, and for methods the code that makes an invocant.
use strict;
use warnings;
use B ();
use JSON::PP ();
use POSIX ();
use Time::HiRes qw(setitimer ITIMER_VIRTUAL);

package Watched {
    our $reads;
    sub TIESCALAR { return bless [] }
    sub FETCH     { $reads++; return 'topic' }
    sub STORE     { return }
}

my $callbacks;
my $TEXT = " (a) &amp; <b>\xe9\n";

my @ARGUMENT_LISTS = (
    sub { ($TEXT) x 4 },
    sub { (2, 1, 3, 1) },
    sub { (undef) x 4 },
    sub { ('UTF-8', "ab\xc3", 4, 0) },
    sub { ("ab\xc3", 4, 0, 0) },
    sub { ('[1]', undef, undef, undef) },
    sub { (sub { $callbacks++; 1 }, 'b', 'a') },
    sub { (sub { $callbacks++; 1 }, [2, 1], [4, 3]) },
    sub { ([2, 1], [4, 3], { name => 1 }) },
    sub { (\(my $text = $TEXT), \(my $other = 'b'), { name => 1 }) },
);

sub snapshot {
    my ($reference) = @_;
    my $type = ref $reference;
    my @values = $type eq 'ARRAY' ? @$reference : $type eq 'HASH' ? %$reference : $type eq 'SCALAR' ? $$reference : ();
    return join ',', map { $_ // 'undef' } @values;
}

sub count_of { return B::svref_2object($_[0])->REFCNT }

sub state_of {
    return map {
        {
            value   => join('|', $_ // 'undef', ref, pos // ''),
            aliases => count_of(\$_),
            target  => snapshot($_),
            holders => ref() =~ /^(SCALAR|ARRAY|HASH)$/ ? count_of($_) : 0,
        }
    } @_;
}

sub observe {
    my ($seen, $code, $invocant, $is_void, @arguments) = @_;
    my @first  = defined $invocant ? $invocant : ();
    my @before = state_of(@arguments);
    my $count  = @first + @arguments;
    my $is_undefined = !defined $arguments[0];
    tie my $topic, 'Watched';
    ($callbacks, $Watched::reads) = (0, 0);
    my @results;
    local $SIG{VTALRM} = sub { die "these arguments make it loop\n" };
    for ($topic) {
        eval {
            setitimer(ITIMER_VIRTUAL, 0.1);
            $is_void ? do { $code->(@first, @arguments); 1 } : (@results = $code->(@first, @arguments));
        };
        setitimer(ITIMER_VIRTUAL, 0);
    }
    undef $@;
    $seen->{ 'topic ' . (!@arguments ? 'without-arguments' : $is_undefined ? 'if-undefined' : 'always') } = 1
        if $Watched::reads;
    $seen->{callsBack} = 1 if $callbacks;
    my @after = state_of(@arguments);
    for my $index (keys @arguments) {
        my ($old, $new, $position) = ($before[$index], $after[$index], $index + @first);
        $seen->{"escape $position $count"} = 1 if $new->{aliases} > $old->{aliases};
        if ($new->{value} ne $old->{value}) { $seen->{"modify $position $count"} = 1; next }
        $seen->{fills} = 1 if $new->{target} ne $old->{target};
        $seen->{keeps} = 1 if $new->{holders} > $old->{holders};
    }
    return;
}

sub slots_of { return (prototype($_[0]) // '@') =~ /(\\?(?:\[.*?\]|[^;\s]))/g }

sub fits_prototype {
    my ($code, @arguments) = @_;
    my @slots    = slots_of($code);
    my $required = () = (prototype($code) // '') =~ s/;.*//r =~ /[\$&*]|\\@/g;
    return @arguments >= $required && !grep { ($slots[$_] // '') eq '\@' && ref $arguments[$_] ne 'ARRAY' } keys @arguments;
}

# What a prototype does happens at the call, where calling through a reference cannot show it.
sub observe_prototype {
    my ($seen, $code) = @_;
    my @slots = slots_of($code);
    $seen->{'topic without-arguments'} = 1 if grep { $_ eq '_' } @slots;
    $seen->{"escape $_ 9"} = 1 for grep { $slots[$_] =~ /^\\.*\$/ } keys @slots;
    return;
}

sub probe {
    my ($request, $name) = @_;
    my $make = $request->{invocant} && (eval "sub { $request->{invocant} }" or die $@);
    my $code = $make ? sub { shift->$name(@_) } : do { no strict 'refs'; \&{"$request->{module}::$name"} };
    my @lists = $request->{arguments} ? (eval "sub { $request->{arguments} }" or die $@) : @ARGUMENT_LISTS;
    my %seen;
    observe_prototype(\%seen, $code);
    for my $list (@lists) {
        for my $count (0 .. (() = $list->())) {
            next unless fits_prototype($code, ($list->())[0 .. $count - 1]);
            observe(\%seen, $code, $make && scalar $make->(), $_, ($list->())[0 .. $count - 1]) for $make ? 0 : (0, 1);
        }
    }
    return [sort keys %seen];
}

# In a process of its own, as XS may crash on such arguments.
sub apart {
    my ($work) = @_;
    pipe my $reader, my $writer or die "cannot make a pipe: $!";
    my $child = fork // die "cannot fork: $!";
    if (!$child) {
        open STDIN,  '<', '/dev/null' or die $!;
        open STDOUT, '>', '/dev/null' or die $!;
        open STDERR, '>', '/dev/null' or die $!;
        alarm 20;
        syswrite $writer, JSON::PP->new->allow_nonref->encode($work->());
        close $writer;
        POSIX::_exit(0);
    }
    close $writer;
    my $answer = do { local $/; <$reader> };
    waitpid $child, 0;
    return length $answer ? JSON::PP->new->allow_nonref->decode($answer) : undef;
}

my $request = JSON::PP->new->decode(do { local $/; <STDIN> });
my %answer;
if (eval join '', map({ "require $_;" } $request->{module}, @{ $request->{needs} // [] }), 1) {
    %answer = (seen => { map { my $name = $_; ($name => apart(sub { probe($request, $name) })) } @{ $request->{names} } });
}
print JSON::PP->new->encode(\%answer);
