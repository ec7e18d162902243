# Run as `perl -MTopicCount -c FILE`. Prints how often perl's own op tree uses `$_` in each named sub of the file,
# and in the code outside them. An anonymous sub counts towards the code that holds it.
package TopicCount;

sub is_topic {
    my ($gv) = @_;
    return $gv->isa('B::GV') && $$gv == ${ B::svref_2object(\*_) };
}

sub pad_of { return (($_[0]->PADLIST->ARRAY)[1])->ARRAY }

sub uses_by_op {
    my ($op, $cv, $parent) = @_;
    my $name = $op->name;
    if ($name eq 'gvsv' || ($name eq 'gv' && $parent && $parent->name eq 'rv2sv')) {
        return is_topic($op->isa('B::PADOP') ? (pad_of($cv))[ $op->padix ] : $op->gv) ? 1 : 0;
    }
    # Chains of subscripts are one op, which can only be read in its printed form.
    return scalar(() = $op->string($cv) =~ /\$(?:main::)?_(?![\w:\[{])/g) - constant_keys($op, $cv) if $name eq 'multideref';
    return $op->flags & B::OPf_STACKED() || $op->targ ? 0 : 1 if $name =~ /^(?:match|subst|transr?)$/;
    return $op->flags & B::OPf_KIDS() ? 0 : 1 if $name eq 'pos';
    return ${ $op->first->sibling } ? 0 : 1 if $name eq 'reverse';
    return 0;
}

sub constant_keys {
    my ($op, $cv) = @_;
    return scalar(() = join('', $op->string($cv) =~ /\{("(?:[^"\\]|\\.)*")\}/g) =~ /\$_(?![\w:\[{])/g);
}

sub uses_below {
    my ($op, $cv, $parent) = @_;
    return 0 if !$$op;
    my @children;
    if ($op->flags & B::OPf_KIDS()) {
        for (my $child = $op->first; $$child; $child = $child->sibling) { push @children, $child }
    }
    push @children, $op->pmreplroot if $op->name eq 'subst';
    # Code in a pattern that has no variables is kept apart.
    push @children, $op->code_list if $op->isa('B::PMOP') && !($op->pmflags & B::PMf_CODELIST_PRIVATE());
    my $count = uses_by_op($op, $cv, $parent);
    $count += uses_below($_, $cv, $op) for @children;
    $count += uses_in((pad_of($cv))[ $op->targ ]) if $op->name eq 'anoncode';
    my $qr = $op->name eq 'qr' && $op->pmregexp;
    $count += uses_in($qr->qr_anoncv) if $qr && $$qr && ${ $qr->qr_anoncv } && !($op->flags & B::OPf_KIDS());
    return $count;
}

sub uses_in { return uses_below($_[0]->ROOT, $_[0]) }

sub subs_below {
    my ($package, $seen) = @_;
    my $stash = \%{"${package}::"};
    return if $seen->{$stash}++;
    return map {
        my $entry = $stash->{$_};
        /(.*)::$/s ? subs_below($package eq 'main' ? $1 : "${package}::$1", $seen)
          : ref \$entry eq 'GLOB' ? *{$entry}{CODE} || ()
          : ref $entry eq 'CODE'  ? $entry
          :                         ();
    } keys %$stash;
}

CHECK {
    # Only now, so that what B loads cannot change how the file is compiled.
    require B;
    print "\n", "uses\t(file)\t", uses_below(B::main_root(), B::main_cv()), "\n";
    for my $cv (map { B::svref_2object($_) } subs_below('main', {})) {
        next if $cv->FILE ne $0 || !${ $cv->ROOT } || $cv->CvFLAGS & B::CVf_ANON();
        print "uses\t", $cv->GV->STASH->NAME, '::', $cv->GV->NAME, "\t", uses_in($cv), "\n";
    }
}

1;
