"""Django REST framework over places.json, once for each paginator, specimens.json, and orders to write to. Usage: app.py PORT, in the data folder."""
import json
import sys
from wsgiref.simple_server import make_server

import django
from django.conf import settings

settings.configure(
    SECRET_KEY='test',
    ALLOWED_HOSTS=['*'],
    USE_TZ=True,
    TIME_ZONE='Europe/Zurich',
    ROOT_URLCONF=__name__,
    DATABASES={'default': {'ENGINE': 'django.db.backends.sqlite3', 'NAME': 'places.sqlite'}},
    REST_FRAMEWORK={
        'DEFAULT_AUTHENTICATION_CLASSES': [],
        'DEFAULT_RENDERER_CLASSES': ['rest_framework.renderers.JSONRenderer'],
        'UNAUTHENTICATED_USER': None,
    },
)
django.setup()

from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from django_filters import rest_framework as filtering
from django_filters.rest_framework import DjangoFilterBackend
from rest_framework import filters, routers, serializers, viewsets
from rest_framework.pagination import CursorPagination, LimitOffsetPagination, PageNumberPagination
from rest_framework.response import Response


class Place(models.Model):
    name = models.TextField()
    country = models.TextField()
    score = models.IntegerField()
    kind = models.TextField()

    class Meta:
        app_label = 'places'


class PlaceSerializer(serializers.ModelSerializer):
    class Meta:
        model = Place
        fields = '__all__'


class Places(viewsets.ReadOnlyModelViewSet):
    queryset = Place.objects.all()
    serializer_class = PlaceSerializer
    filter_backends = [DjangoFilterBackend, filters.SearchFilter, filters.OrderingFilter]
    filterset_fields = {'kind': ['exact'], 'id': ['in']}
    search_fields = ['name']
    ordering = ['id']


class Specimen(models.Model):
    name = models.TextField(null=True)
    amount = models.FloatField(null=True)
    day = models.DateField(null=True)
    at = models.DateTimeField(null=True)
    active = models.BooleanField(null=True)
    tag = models.TextField(null=True)

    class Meta:
        app_label = 'places'


class SpecimenSerializer(serializers.ModelSerializer):
    class Meta:
        model = Specimen
        fields = '__all__'


class TextInFilter(filtering.BaseInFilter, filtering.CharFilter):
    pass


class SpecimenFilters(filtering.FilterSet):
    price = filtering.RangeFilter('amount')
    not_tag = TextInFilter('tag', exclude=True)

    class Meta:
        model = Specimen
        lookups = ['exact', 'lt', 'lte', 'gt', 'gte', 'in', 'icontains', 'istartswith', 'isnull']
        fields = dict.fromkeys(['name', 'amount', 'day', 'at', 'active', 'tag'], lookups)


class Specimens(viewsets.ReadOnlyModelViewSet):
    queryset = Specimen.objects.order_by('id')
    serializer_class = SpecimenSerializer
    filter_backends = [DjangoFilterBackend]
    filterset_class = SpecimenFilters
    pagination_class = LimitOffsetPagination


class Order(models.Model):
    product = models.CharField(max_length=20, unique=True)
    amount = models.DecimalField(max_digits=6, decimal_places=2)
    status = models.TextField(default='open')
    paid_at = models.DateField(null=True)
    version = models.IntegerField(default=1)

    class Meta:
        app_label = 'places'


class OrderSerializer(serializers.ModelSerializer):
    class Meta:
        model = Order
        fields = '__all__'
        read_only_fields = ['version']

    def validate(self, data):
        status, paid_at = (data.get(name, getattr(self.instance, name, None)) for name in ['status', 'paid_at'])
        if status == 'paid' and not paid_at:
            raise serializers.ValidationError({'paid_at': 'Required.'})
        if paid_at and status != 'paid':
            raise serializers.ValidationError('Only a paid order has a date.')
        return data


class Orders(viewsets.ModelViewSet):
    queryset = Order.objects.order_by('id')
    serializer_class = OrderSerializer
    pagination_class = LimitOffsetPagination

    def update(self, request, *args, **kwargs):
        order = self.get_object()
        if request.data.get('version') != order.version:
            return Response(self.get_serializer(order).data, status=409)
        return super().update(request, *args, **kwargs)

    def perform_update(self, serializer):
        serializer.save(version=serializer.instance.version + 1)


class CountedCursorPagination(CursorPagination):
    def paginate_queryset(self, queryset, request, view=None):
        self.count = queryset.count()
        return super().paginate_queryset(queryset, request, view)

    def get_paginated_response(self, data):
        response = super().get_paginated_response(data)
        response.data['count'] = self.count
        return response


sized = {'page_size': 20, 'page_size_query_param': 'page_size'}
paginators = {
    'pages': (PageNumberPagination, sized),
    'pages-capped': (PageNumberPagination, {**sized, 'max_page_size': 10}),
    'pages-of-7': (PageNumberPagination, {'page_size': 7}),
    'pages-of-40': (PageNumberPagination, {'page_size': 40}),
    'offsets': (LimitOffsetPagination, {'default_limit': 20}),
    'offsets-capped': (LimitOffsetPagination, {'default_limit': 5, 'max_limit': 10}),
    'cursors': (CursorPagination, sized),
    'cursors-capped': (CursorPagination, {**sized, 'max_page_size': 10}),
    'cursors-counted': (CountedCursorPagination, sized),
}
router = routers.SimpleRouter()
for path, (base, options) in paginators.items():
    view = type('View', (Places,), {'pagination_class': type('Paginator', (base,), options)})
    router.register(path, view, basename=path)
router.register('specimens', Specimens)
router.register('orders', Orders)
urlpatterns = router.urls

for model, path in [(Place, 'places.json'), (Specimen, 'specimens.json')]:
    with connection.schema_editor() as editor:
        editor.create_model(model)
    with open(path, encoding='utf-8') as file:
        model.objects.bulk_create(model(**row) for row in json.load(file))

with connection.schema_editor() as editor:
    editor.create_model(Order)
Order.objects.bulk_create(Order(product=f'Item {number}', amount=number) for number in range(1, 6))

make_server('127.0.0.1', int(sys.argv[1]), get_wsgi_application()).serve_forever()
