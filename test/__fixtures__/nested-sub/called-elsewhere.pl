# Other code calls it by its name.
# expect: manual called-elsewhere
sub setup {
    my $unit = shift;
    sub unit { return $unit }
    return unit();
}
setup('kg');
print unit(), "\n";
