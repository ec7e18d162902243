# Reports what `use` really imports. Each line of input is a module and its list. Each line of output is a JSON object.
use strict;
use warnings;
use B ();
use JSON::PP ();

my %IMPORTED = ('$' => B::GVf_IMPORTED_SV, '@' => B::GVf_IMPORTED_AV, '%' => B::GVf_IMPORTED_HV);

sub names_in {
    my ($package) = @_;
    no strict 'refs';
    my @names;
    for my $name (grep { /^[A-Za-z_]\w*$/ && !/^(BEGIN|ISA|__ANON__)$/ } keys %{"${package}::"}) {
        my $glob = \*{"${package}::$name"};
        push @names, $name if *{$glob}{CODE};
        my $flags = B::svref_2object($glob)->GvFLAGS;
        push @names, map { "$_$name" } grep { $flags & $IMPORTED{$_} } keys %IMPORTED;
    }
    return [sort @names];
}

our @pragmas;
my $packages = 0;

sub effects_of_use {
    my ($module, @list) = @_;
    my $package = 'Importer' . ++$packages;
    my $arguments = @list ? "qw(@list)" : '';
    local @pragmas;
    my $succeeded = eval qq{
        package $package;
        no strict;
        no warnings;
        use $module $arguments;
        BEGIN {
            push \@main::pragmas, 'strict' if \$^H & strict::bits('vars');
            push \@main::pragmas, 'warnings' if \${^WARNING_BITS} =~ /[^\\0]/;
        }
        1;
    };
    return $succeeded ? { names => names_in($package), pragmas => [@pragmas] } : undef;
}

sub describe {
    my ($module, @list) = @_;
    return { isAbsent => \1 } unless eval "require $module; 1";
    my $effects = effects_of_use($module, @list) or return { isRefused => \1 };
    return $effects if @list;
    no strict 'refs';
    my %tags = (all => 1, %{"${module}::EXPORT_TAGS"});
    for my $tag (map { s/^:?/:/r } %{"${module}::EXPORT_TAGS"} || @{"${module}::EXPORT_OK"} ? sort keys %tags : ()) {
        my $tagged = effects_of_use($module, $tag);
        $effects->{tags}{$tag} = $tagged->{names} if $tagged && @{ $tagged->{names} };
    }
    $effects->{optional} = [map { s/^&//r } grep { /^[\$\@%&]?\w+$/ } @{"${module}::EXPORT_OK"}];
    $effects->{version} = '' . ($module->VERSION // '');
    return $effects;
}

$| = 1;
my @requests = <STDIN>;
for my $request (@requests) {
    # A process for each, since modules change how others behave.
    if (my $child = fork // die "cannot fork: $!") { waitpid $child, 0; next }
    open my $report, '>&', \*STDOUT or die $!;
    open STDOUT, '>', '/dev/null' or die $!;
    open STDERR, '>', '/dev/null' or die $!;
    print {$report} JSON::PP->new->canonical->encode(describe(split ' ', $request)), "\n";
    close $report;
    exit;
}
