/** CGI, LWP and what they are built on. */
import { CALLS_BACK, KEEPS, KEEPS_AND_CALLS, ONLY_READS, READS, type Libraries } from '../library.js';

export const WEB: Libraries = {
  CGI: {
    switches: /^-(compile|debug|no_debug|nph|nosticky|no_xhtml|no_undef_params|(old|new)style_urls|tabindex|utf8)$/,
    functions: [['escape unescape']],
    // A hook that `new` was given runs when the request is first read.
    otherExports: CALLS_BACK,
    methods: [
      ['new', KEEPS_AND_CALLS],
      [
        `param multi_param url_param Vars keywords append delete delete_all upload uploadInfo tmpFileName cookie header
        redirect charset url self_url query_string path_info script_name request_method request_uri content_type referer
        remote_addr remote_host remote_user user_agent server_name server_port virtual_host http https cgi_error escape
        unescape escapeHTML unescapeHTML start_html end_html start_form start_multipart_form end_form textfield textarea
        password_field filefield hidden popup_menu scrolling_list checkbox checkbox_group radio_group submit reset button
        a b br center div em font h1 h2 h3 h4 hr i img li ol p pre span strong table td th Tr ul`,
      ],
    ],
  },
  'CGI::Carp': {
    importStyle: 'more-names',
    switches: /^name=/,
    functions: [
      ['set_message set_die_handler', KEEPS_AND_CALLS],
      ['carpout', KEEPS],
    ],
    otherExports: CALLS_BACK,
  },
  'CGI::Cookie': { methods: [['new name value domain path expires secure httponly as_string bake fetch parse']] },
  LWP: {},
  'LWP::UserAgent': {
    methods: [
      ['new add_handler set_my_handler cookie_jar default_headers conn_cache', KEEPS_AND_CALLS],
      ['get head post put patch delete request simple_request mirror', KEEPS_AND_CALLS],
      [
        `agent from timeout proxy no_proxy env_proxy credentials default_header max_redirect max_size ssl_opts parse_head
        protocols_allowed protocols_forbidden requests_redirectable show_progress`,
      ],
    ],
  },
  'LWP::Simple': ONLY_READS,
  'LWP::MediaTypes': { functions: [['guess_media_type', { references: 'fills' }]], otherExports: READS },
  'HTTP::Tiny': {
    methods: [['new get head post put delete request post_form mirror', KEEPS_AND_CALLS], ['www_form_urlencode']],
  },
  'HTTP::Headers': {
    methods: [
      ['new header push_header init_header', KEEPS],
      [
        `clone remove_header header_field_names as_string content_type content_length content_encoding content_language
        date expires last_modified if_modified_since referer user_agent server title authorization authorization_basic
        proxy_authorization_basic www_authenticate`,
      ],
      ['scan', CALLS_BACK],
    ],
  },
  'HTTP::Message': {
    includes: 'HTTP::Headers',
    methods: [
      ['content content_ref add_content parts add_part', KEEPS],
      ['parse headers headers_as_string protocol decoded_content content_charset add_content_utf8 dump'],
    ],
  },
  'HTTP::Request': { includes: 'HTTP::Message', methods: [['method uri url']] },
  'HTTP::Response': {
    includes: 'HTTP::Message',
    methods: [
      ['request previous', KEEPS],
      ['code message status_line base filename redirects is_info is_success is_redirect is_error error_as_HTML'],
    ],
  },
  'HTTP::Request::Common': { otherExports: KEEPS },
  'HTTP::Cookies': {
    methods: [
      ['new set_cookie', KEEPS],
      ['add_cookie_header extract_cookies', { references: 'fills' }],
      ['load save clear as_string'],
      ['scan', CALLS_BACK],
    ],
  },
  'HTTP::Date': ONLY_READS,
  'HTTP::Status': ONLY_READS,
  URI: {
    methods: [
      [
        `new new_abs clone canonical as_string abs rel eq scheme opaque authority userinfo host port host_port
        default_port path path_query path_segments query query_form query_keywords query_param fragment secure`,
      ],
    ],
  },
  'URI::URL': { includes: 'URI', otherExports: READS },
  'HTML::Parser': {
    methods: [
      ['new handler', KEEPS_AND_CALLS],
      ['parse parse_file eof', CALLS_BACK],
    ],
  },
};
