<?php
// Installs the site in the working folder. A place is a post: its score is the date, and its kind the author.
// It has the tags 2 and 3 where those divide its id.
(new mysqli('localhost', 'root', '', '', 0, getenv('DATA') . '/mariadb.sock'))->query('create database wordpress');

define('WP_INSTALLING', true);
require getcwd() . '/wp-load.php';
require ABSPATH . 'wp-admin/includes/upgrade.php';

function wp_install_defaults()
{
}

wp_install('Places', 'admin', 'admin@example.com', false);
$wp_rewrite->set_permalink_structure('/%post_id%/');
flush_rewrite_rules(false);
kses_remove_filters();

foreach ([1, 2, 3] as $number) {
    wp_insert_term("Tag $number", 'post_tag');
}

foreach (json_decode(file_get_contents(getenv('DATA') . '/places.json'), true) as $place) {
    wp_insert_post(wp_slash([
        'import_id' => $place['id'],
        'post_title' => $place['name'],
        'post_name' => "place-{$place['id']}",
        'tags_input' => array_filter([2, 3], fn ($tag) => $place['id'] % $tag === 0),
        'post_status' => 'publish',
        'post_author' => $place['kind'] === 'page' ? 1 : 2,
        'post_date' => gmdate('Y-m-d H:i:s', 1600000000 + $place['score'] * 60),
        'meta_input' => ['place' => array_diff_key($place, ['id' => 0, 'name' => 0])],
    ]));
}

// Files 1001 to 1060. Those attached to the draft are counted, and then left out for a visitor.
$draft = wp_insert_post(['import_id' => 1000, 'post_title' => 'Draft', 'post_status' => 'draft']);
foreach (range(1, 60) as $number) {
    $isHidden = $number <= 3 || ($number > 20 && $number <= 45);
    wp_insert_attachment(['import_id' => 1000 + $number, 'post_title' => "File $number"], false, $isHidden ? $draft : 1);
}
