// Part of the build. Runs the bundle on a small program, then saves the bytecode that V8 made for it,
// in the form that bin/perlfix.js reads. Functions that did not run are left out, which keeps it quick to load.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';

const SAMPLE = String.raw`package Sample;
use strict;
use warnings;
require Exporter;
our @EXPORT_OK = qw(report);
my %seen = (first => 1);
my $width = 10;

=head1 NAME

=cut

sub _pad {
    my $text = $_[0];
    my $extra = $_[1] || 0;
    return sprintf "%-*s", $width + $extra, $text;
}

sub report {
    my ($self, @files) = @_;
    local $/ = "\n";
    for (sort { $a cmp $b } @files) {
        chomp;
        next unless /^\w+$/ && !$seen{$_}++;
        open my $in, '<', $_ or die "cannot read $_: $!";
        $width = length;
        print _pad($_, 2), @{ $self->{rows}[0] } ? $self->name : <<END;
none for $self->{name}
END
    }
    while (<STDIN>) {
        if (s/^#//) { $count++ } elsif (-e) { push @files, [split] } else { last }
    }
    return map { lc } grep { defined } @files;
}
1;
`;

const filename = fileURLToPath(new URL('../dist/cli.cjs', import.meta.url));
const source = fs.readFileSync(filename, 'utf8');
const script = new Script(source, { filename: 'cli.cjs' });
const { main } = script.runInThisContext()(createRequire(filename), filename, path.dirname(filename));

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'perlfix-build-'));
try {
  process.env.XDG_CACHE_HOME = process.env.XDG_STATE_HOME = folder;
  // The marker makes this folder the whole project.
  fs.writeFileSync(path.join(folder, '.git'), '');
  fs.writeFileSync(path.join(folder, 'Sample.pm'), SAMPLE);
  const statuses = [await main(['--check', folder]), await main(['--dry-run', folder])];
  if (statuses[0] !== 1 || statuses[1] !== 0) throw new Error(`the sample gave the exit codes ${statuses}`);
} finally {
  fs.rmSync(folder, { recursive: true, force: true });
}

const stamp = `${source.slice(0, source.indexOf('\n'))} ${process.version} ${process.platform} ${process.arch}\n`;
const temporary = `${filename}.${process.pid}.tmp`;
fs.writeFileSync(temporary, Buffer.concat([Buffer.from(stamp), script.createCachedData()]));
fs.renameSync(temporary, `${filename}.bytecode`);
