/** Files, handles, sockets and processes. */
import { ALL, CALLS_BACK, FILLS, KEEPS, KEEPS_AND_CALLS, ONLY_READS, READS, type Libraries } from '../library.js';

export const FILES: Libraries = {
  POSIX: {
    functions: [
      ['read', { modifies: [1] }],
      ['fcntl', { modifies: [2] }],
      ['mbtowc wctomb setpayload setpayloadsig', { modifies: [0] }],
      ['sigaction', KEEPS_AND_CALLS],
      ['sigprocmask sigpending', FILLS],
    ],
    otherExports: READS,
    otherDefaults: 'isalnum isalpha iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit tmpnam',
  },
  Fcntl: ONLY_READS,
  Socket: ONLY_READS,
  Cwd: ONLY_READS,
  FindBin: ONLY_READS,
  'Sys::Hostname': ONLY_READS,
  'Sys::Syslog': ONLY_READS,
  'File::Basename': ONLY_READS,
  'File::Compare': { otherExports: CALLS_BACK },
  'File::Copy': ONLY_READS,
  'File::Find': { otherExports: { references: 'fills', callsBack: true } },
  'File::Glob': {
    switches: /^:(no)?case$/,
    functions: [['glob bsd_glob csh_glob', { topic: 'if-undefined' }]],
    otherExports: READS,
  },
  // It reports through the options that follow the paths.
  'File::Path': { otherExports: { references: 'fills', given: 2 } },
  'File::Spec File::Spec::Unix': {
    methods: [
      [
        `canonpath catdir catfile catpath curdir devnull rootdir tmpdir updir no_upwards case_tolerant path join
        file_name_is_absolute splitpath splitdir abs2rel rel2abs`,
      ],
    ],
  },
  'File::Spec::Functions': ONLY_READS,
  'File::stat': {
    otherExports: READS,
    methods: [['dev ino mode nlink uid gid rdev size atime mtime ctime blksize blocks']],
  },
  'File::Temp': {
    includes: 'IO::Seekable',
    otherExports: READS,
    methods: [['newdir filename dirname unlink_on_destroy']],
  },
  'IO::Handle': {
    otherExports: READS,
    methods: [
      [
        `new new_from_fd fdopen close opened fileno eof getc ungetc getline getlines gets print printf say printflush
        syswrite flush sync stat truncate error clearerr untaint blocking autoflush input_line_number
        input_record_separator output_record_separator output_field_separator format_name format_top_name
        format_page_number format_lines_per_page format_lines_left`,
      ],
      ['read sysread', { modifies: [1] }],
      // `write` fills in a length that is undefined.
      ['fcntl ioctl write', { modifies: [2] }],
      ['setbuf setvbuf', { escapes: [1] }],
      ['format_write', { runsFormat: true }],
    ],
  },
  'IO::Seekable': { includes: 'IO::Handle', otherExports: READS, methods: [['seek sysseek tell getpos setpos']] },
  'IO::File FileHandle': {
    includes: 'IO::Seekable',
    otherExports: READS,
    // A handle can be opened on a scalar.
    methods: [['new open', KEEPS], ['new_tmpfile binmode']],
  },
  'IO::Dir DirHandle': { otherExports: READS, methods: [['new open read rewind close']] },
  'IO::Pipe': { includes: 'IO::Handle', methods: [['reader writer']] },
  'IO::Select': {
    methods: [['new add', KEEPS], ['remove exists count handles can_read can_write has_exception select']],
  },
  'IO::Socket IO::Socket::INET IO::Socket::UNIX': {
    includes: 'IO::Handle',
    otherExports: READS,
    methods: [
      [
        `socket socketpair connect connected bind listen accept send shutdown timeout sockopt getsockopt setsockopt
        sockname peername sockaddr sockport sockhost peeraddr peerport peerhost sockdomain socktype protocol atmark`,
      ],
      ['recv', { modifies: [1] }],
    ],
  },
  'IO::String': { includes: 'IO::Seekable', methods: [['new open', { escapes: [1], references: 'keeps' }]] },
  'Net::Cmd': { otherExports: READS, methods: [['command response code message ok status datasend dataend debug']] },
  'Net::SMTP': {
    includes: 'Net::Cmd IO::Socket::INET',
    methods: [['hello auth starttls mail to cc bcc recipient data reset quit banner domain']],
  },
  'Net::FTP': {
    includes: 'Net::Cmd IO::Socket::INET',
    methods: [['login ascii binary cwd cdup pwd ls dir get put size mdtm rename delete mkdir rmdir quit']],
  },
  'IPC::Open2': { otherExports: { modifies: [0, 1], references: 'fills' } },
  'IPC::Open3': { otherExports: { modifies: [0, 1, 2], references: 'fills' } },
  'Compress::Zlib': {
    includes: 'Compress::Raw::Zlib',
    functions: [
      ['memGunzip', { modifies: [0], references: 'fills' }],
      ['memGzip compress uncompress', FILLS],
      ['gzopen', KEEPS],
    ],
    otherExports: READS,
    methods: [
      ['gzread gzreadline', { modifies: [1], references: 'fills' }],
      ['gzwrite gzclose gzeof gzerror gzflush gzseek gztell'],
    ],
  },
  'Compress::Raw::Zlib': {
    otherExports: READS,
    methods: [['deflate inflate inflateSync', { modifies: { from: 1 }, references: 'fills' }]],
  },
  'Compress::Raw::Zlib::deflateStream': { methods: [['flush', { modifies: [1], references: 'fills' }]] },
  'Compress::Raw::Bzip2': {
    otherExports: READS,
    methods: [['bzdeflate bzinflate bzflush bzclose', { modifies: { from: 1 }, references: 'fills' }]],
  },
  'IO::Compress::Gzip IO::Uncompress::Gunzip': { functions: [['gzip gunzip', { modifies: ALL, references: 'fills' }]] },
};
