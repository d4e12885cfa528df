<?php
// Laravel over places.json, with a route for each paginator, and specimens.json.
// DATA is the data folder; the command line seeds it.
require 'Illuminate/autoload.php';

use Illuminate\Config\Repository;
use Illuminate\Database\Eloquent\Model;
use Illuminate\Foundation\Application;
use Illuminate\Http\Request;
use Illuminate\Http\Resources\Json\JsonResource;

class Place extends Model
{
}

class Specimen extends Model
{
}

$request = Request::capture();
$app = new Application(getenv('DATA'));
$app->instance('request', $request);
$app->instance('config', new Repository([
    'app' => ['locale' => 'en', 'fallback_locale' => 'en'],
    'database' => [
        'default' => 'sqlite',
        'connections' => ['sqlite' => ['driver' => 'sqlite', 'database' => $app->basePath('places.sqlite')]],
    ],
    'view' => ['paths' => []],
]));
$app->register(Illuminate\Database\DatabaseServiceProvider::class);
$app->register(Illuminate\Filesystem\FilesystemServiceProvider::class);
$app->register(Illuminate\Pagination\PaginationServiceProvider::class);
$app->register(Illuminate\Translation\TranslationServiceProvider::class);
$app->register(Illuminate\View\ViewServiceProvider::class);
$app->boot();

if (PHP_SAPI === 'cli') {
    touch($app->basePath('places.sqlite'));
    $app['db']->statement('create table places (id integer primary key, name text, country text, score integer, kind text)');
    Place::insert(json_decode(file_get_contents($app->basePath('places.json')), true));
    $app['db']->statement('create table specimens (id integer primary key, name text, amount real, day text, at text, active integer, tag text)');
    Specimen::insert(json_decode(file_get_contents($app->basePath('specimens.json')), true));
    exit;
}

// Debian has no package of spatie's query builder. This reads what its exact and its dynamic operator filters do.
$app['router']->get('specimens/{kind}', function ($kind) use ($request) {
    $query = Specimen::query();
    $typed = fn ($text) => ['true' => true, 'false' => false][$text] ?? $text;
    foreach ($request->query('filter', []) as $column => $given) {
        $values = is_array($given) ? $given : explode(',', $given);
        if ($kind === 'exact') {
            $query->whereIn($column, array_map($typed, $values));
            continue;
        }
        foreach ($values as $value) {
            preg_match('/^(<>|<=|>=|<|>|=)(.*)$/s', $value, $parts);
            $query->where($column, $parts[1], $parts[2]);
        }
    }
    return $query->paginate((int) $request->query('per_page'));
});

$app['router']->get('{wrapping}/{paginator}/{cap}', function ($wrapping, $paginator, $cap) use ($request) {
    $query = Place::query()->whereRaw('instr(lower(name), lower(?))', [$request->query('search', '')]);
    if ($request->has('kind')) {
        $query->whereIn('kind', (array) $request->query('kind'));
    }
    foreach (array_filter(explode(',', $request->query('sort', 'id'))) as $key) {
        $query->orderBy(ltrim($key, '-'), $key[0] === '-' ? 'desc' : 'asc');
    }
    $page = $query->$paginator(min((int) $request->query('per_page', 15), (int) $cap));
    return $wrapping === 'resource' ? JsonResource::collection($page) : $page;
});

$app['router']->get('{wrapping}/{paginator}/{cap}/{id}', function ($wrapping, $paginator, $cap, $id) {
    $place = Place::find($id);
    if (!$place) {
        return response()->json(['message' => 'Not found.'], 404);
    }
    return $wrapping === 'resource' ? new JsonResource($place) : $place;
});

$app['router']->dispatch($request)->send();
